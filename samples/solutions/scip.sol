solution status: optimal solution found
objective value:                                 12.5
x                                                 3.5 	(obj:3)
y                                                   1 	(obj:2.5)
z                                                 0.5 	(obj:-1)
