# lpm solution 1
# Status = optimal
# Objective value = 12.5
x 3.5
y 1
z 0.5
w 0
