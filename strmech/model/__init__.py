"""The structure as data: its parts, its loads, its file format and its builders."""
