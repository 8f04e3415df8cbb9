\ Every other file here is about this problem. Its optimum is 12.5 at (3.5, 1, 0.5, 0).
Maximize
 gain: 3 x + 2.5 y - z - w
Subject To
 a: x + y <= 4.5
 b: x + 3 y - z + w >= 1
 c: x - z = 3
Bounds
 y <= 1
End
