NAME          BLANK      VALUES
 XU x              a     3.5         
 UL y      _dummy_     1.          
 XL z              c     0.5         
ENDATA
