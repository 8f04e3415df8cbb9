# Solution for model gain
# Objective value = 12.5
x 3.5
y 1
z 5e-01
w 0
