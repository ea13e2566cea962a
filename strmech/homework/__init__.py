"""Checking answers on any structure: the mistake behind a wrong number, and a student's own homework as a problem."""
