"""The shared module: the model, the solver, kinematics, influence lines and modes. It draws nothing."""
