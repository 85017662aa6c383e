"""S_n, VH_n, D_n, P_n and R_n, and their roots (the paper's sections 4 and 6).

A polynomial is a list of integers from the constant term up, unless it says otherwise.
"""
