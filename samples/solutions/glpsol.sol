c Problem:    
c Rows:       3
c Columns:    4
c Non-zeros:  8
c Status:     OPTIMAL
c Objective:  gain = 12.5 (MAXimum)
c
s bas 3 4 f f 12.5
i 1 u 4.5 2
i 2 b 6 0
i 3 s 3 1
j 1 b 3.5 0
j 2 u 1 0.5
j 3 b 0.5 0
j 4 l 0 -1
e o f
