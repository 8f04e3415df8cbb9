Model status
Optimal

# Primal solution values
Feasible
Objective 12.5
# Columns 4
x 3.5
y 1
z 0.5
w 0
# Rows 3
a 4.5
b 6
c 3

# Dual solution values
Feasible
# Columns 4
x 0
y 0.5
z 0
w -1
# Rows 3
a 2
b 0
c 1

# Basis
HiGHS_basis_file v2
Valid
# Columns 4
x 1
y 2
z 1
w 0
# Rows 3
a 2
b 1
c 2
