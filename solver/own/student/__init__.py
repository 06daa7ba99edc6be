"""What runs beside a student's code, in the page and on the command line alike.

These files are sent to the browser as they are. They import only each other and the standard
library, and they do so by relative names, since the student's own file may be called `solver.py`.
"""
