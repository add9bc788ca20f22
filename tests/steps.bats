#!/usr/bin/env bats
# The working that --steps writes, character for character, in bases 10, 60, -2 and -10.

load common

# shows COMMAND...: with --steps it writes the lines of standard input, and an empty one.
shows() {
    local expected
    mapfile -t expected
    capture "$@" --steps
    assert_status 0 && assert_stderr "${expected[@]}" ''
}

@test "sums have a row of carries" {
    shows radd 9876 345.5 <<'END'
  1111      carries
   9876.0
+   345.5
  -------
  10221.5
END
    shows radd -b 60 43:17:7 20:53:59 <<'END'
   1  1  1      carries
     43:17: 7
+    20:53:59
  -----------
   1: 4:11: 6
END
    shows radd -b -2 11011 1011 <<'END'
  -1       -1      carries
   1  1  0  1  1
+     1  0  1  1
  --------------
            1  0
END
    shows radd -b -10 --method negative 93452 80071 <<'END'
93452 + 80071 = -(-93452 - 80071)
  21121    borrows
-  93452
-  80071
  ------
  248897

  111111    borrows
        0
-  248897
  -------
  1973323
END
}

@test "differences have a row of borrows" {
    shows rsub 1003 457 <<'END'
  111    borrows
  1003
-  457
  ----
   546
END
    shows rsub -b 60 17:30:0 8:45:10 <<'END'
   1  1      borrows
  17:30: 0
-  8:45:10
  --------
   8:44:50
END
    shows rsub -b -2 11000010 101001 <<'END'
  -1  1        1 -1  1      borrows
   1  1  0  0  0  0  1  0
-        1  0  1  0  0  1
  -----------------------
         1  0  0  1  0  1
END
    shows rsub -b -2 --method shift 11000010 101001 <<'END'
11000010 - 101001 = 11000010 + 101001 + 1010010
  -1       -1  1 -1         carries
   1  1  0  0  0  0  1  0
+        1  0  1  0  0  1
+     1  0  1  0  0  1  0
  -----------------------
         1  0  0  1  0  1
END
    shows rnegate -b -10 572 <<'END'
  111    borrows
     0
-  572
  ----
  1648
END
}

@test "signs and points are dealt with apart from the digits" {
    shows radd 5 -12 <<'END'
  1    borrows
  12
-  5
  --
   7

5 + (-12) = -7
END
    shows rmul 1.5 -0.25 <<'END'
   15
*  25
  ---
   75   5 * 15
  30    2 * 15
  ---
  375

1.5 * (-0.25) = -0.375
END
    shows rdiv -R -7 2 <<'END'
for -7 / 2, work out 7 / 2
    3
    -
2 ) 7
   -6   3 * 2
    -
    1

rounded: -4, remainder 1
END
}

@test "products have shifted rows" {
    shows rmul 914 84 <<'END'
    914
*    84
  -----
   3656   4 * 914
  7312    8 * 914
  -----
  76776
END
    shows rmul -b 60 43:17:7 20:23 <<'END'
        43:17: 7
*          20:23
  --------------
      1            carries
     16:35:33:41   23 * 43:17:7
  14:25:42:20      20 * 43:17:7
  --------------
  14:42:17:53:41
END
    shows rmul -b -2 1101 111 <<'END'
         1  1  0  1
*           1  1  1
  -----------------
  -1    -1            carries
         1  1  0  1   1 * 1101
      1  1  0  1      1 * 1101
   1  1  0  1         1 * 1101
  -----------------
         1  0  1  1
END
}

@test "products by columns, by doubling and by halves" {
    shows rmul --method columns -b 60 43:17:7 20:23 <<'END'
         7*23      =  2:41   write 41, carry 2
 17*23 + 7*20 +  2 =  8:53   write 53, carry 8
43*23 + 17*20 +  8 = 22:17   write 17, carry 22
        43*20 + 22 = 14:42   write 42, carry 14
43:17:7 * 20:23 = 14:42:17:53:41
END
    shows rmul --method french 13 11 <<'END'
halve   double   sum, if odd
   11       13            13
    5       26            39
    2       52
    1      104           143
13 * 11 = 143
END
    shows rmul --method karatsuba 1234 5678 <<'END'
1234 = 12 * 100 + 34
5678 = 56 * 100 + 78
12 * 56 = 672
34 * 78 = 2652
(12 + 34) * (56 + 78) = 6164
6164 - 672 - 2652 = 2840

 11        carries
    2652
  2840
 672
 -------
 7006652
END
}

@test "short division" {
    shows rdiv -s 2 22 7 <<'END'
     3.14
    -----
7 ) 22.00
   -21      3 * 7
    --
     1 0
      -7    1 * 7
       -
       30
      -28   4 * 7
       --
        2

3.14, remainder 0.02
END
    shows rdiv -R -b 60 17:23:31:9 37 <<'END'
        28:12:11
     -----------
37 ) 17:23:31: 9
    -17:16         28 * 37
     -----
         7:31
        -7:24      12 * 37
        -----
            7: 9
           -6:47   11 * 37
           -----
              22

28:12:11, remainder 22
END
}

@test "long division normalises, tries a digit and adds back" {
    shows rdiv -R 3142 47 <<'END'
normalise: multiply both by 2, to get 6284 / 94
       66
     ----
94 ) 6284
    -564    trial digit 6 from 62 / 9
     ---
      644
     -564   trial digit 7 from 64 / 9; the next digits make it 6
      ---
       80

undo the factor: 80 / 2 = 40
66, remainder 40
END
    shows rdiv -R 4100 588 <<'END'
         6
      ----
588 ) 4100
     -4116   trial digit 8 from 41 / 5; the next digits make it 7
      ----
       -16
      +588   too much: add back, and the digit is 6
       ---
       572

6, remainder 572
END
    shows rdiv -R -b 60 1:0:0:0 1:59:59 <<'END'
normalise: multiply both by 30, to get 30:0:0:0 / 59:59:30
                    30
           -----------
59:59:30 ) 30: 0: 0: 0
          -29:59:45: 0   trial digit 30 from 30:0 / 59
           -----------
                 15: 0

undo the factor: 15:0 / 30 = 30
30, remainder 30
END
}

@test "division in a negative base keeps its remainders within bounds" {
    shows rdiv -b -10 -s 2 1431 16 <<'END'
keep remainders between 160/191 and 16/191, in the digit's place
      258.85
     -------
16 ) 1431.00
    -12        2 * 16
     --
      231
     -20       5 * 16
      --
       31
      -48      8 * 16
       --
        3 0
       -4 8    8 * 16
        ---
          20
         -20   5 * 16
          --
           0

258.85, remainder 0
END
    shows rdiv -b -2 -s 6 --round chop 11011100.01 101 <<'END'
keep remainders between 1010/111 and 101/111, in the digit's place
          1010.111110
      ---------------
101 ) 11011100.010000
       -101             1 * 101
        ---
        110100 01
         -101           1 * 101
          ---
            10 01
           -10 1        1 * 101
            ----
             1 11
            -1 01       1 * 101
             ----
               100
              -101      1 * 101
               ---
                110
               -101     1 * 101
                ---
               11010
                -101    1 * 101
                 ---
                   10

1010.11111, remainder 0.00001
END
}

@test "division by halving, and without restoring" {
    shows rdiv -R --method halving 100 7 <<'END'
halve 100 down to 0, then double back up
  1 =  0 * 7 + 1   double   add 1
  3 =  0 * 7 + 3   double   add 1
  6 =  0 * 7 + 6   double
 12 =  1 * 7 + 5   double           take 7 away
 25 =  3 * 7 + 4   double   add 1   take 7 away
 50 =  7 * 7 + 1   double           take 7 away
100 = 14 * 7 + 2   double
14, remainder 2
END
    shows rdiv -R --method nonrestoring 3142 47 <<'END'
            6  6
            7 -4   counts, before carrying
     -----------
47 )  3  1  4  2
     -3  2  9      -47, times 7
     --------
        -1  4  8
        +1  8  8   +47, times 4
        --------
            4  0

66, remainder 40
END
}

@test "roots by iteration" {
    shows risqrt -R 1000 <<'END'
 x   1000 / x   mean
40         25     32
32         31     31
31         32
31, remainder 39
END
    shows risqrt -b 60 17:23:31 <<'END'
   x   17:23:31 / x   mean
 5:0           3:28   4:14
4:14            4:6   4:10
4:10           4:10
4:10, remainder 1:51
END
    shows risqrt -b -2 1100100 <<'END'
    x   1100100 / x    mean
11000           100   11010
11010         11010
11010, remainder 0
END
}

@test "roots digit by digit" {
    shows risqrt --method longhand -R 54757 <<'END'
     2  3  4
     -------
sqrt 5 47 57
    -4         2 * 2
     -
     1 47
    -1 29      3 * 43
     ----
       18 57
      -18 56   4 * 464
       -----
           1

234, remainder 1
END
    shows risqrt --method longhand -b 60 -s 3 2 <<'END'
      1;   24:   51:   10
     --------------------
sqrt  2; 0: 0: 0: 0: 0: 0
     -1                     1 * 1
     --
      1: 0: 0
       -57:36               24 * 2:24
        -----
         2:24: 0: 0
        -2:23:31:21         51 * 2:48:51
        -----------
              28:39: 0: 0
             -28:17: 1:40   10 * 2:49:42:10
              -----------
                 21:58:20

1;24:51:10, remainder 0;0:0:0:21:58:20
END
    shows risqrt --method longhand -b -10 1994784 <<'END'
        5  7  2
     ----------
sqrt 1 99 47 84
    -1 85         5 * 5
     ----
       14 47 84
      -14 69      7 * 1907
       -----
        1 98 84
       -1 98 84   2 * 942
        -------
              0

572, remainder 0
END
}

@test "Euclid's lines" {
    shows rgcd --bezout 111 45 <<'END'
each remainder is s * 111 + t * 45
111 = 2 * 45 + 21   s =  1   t = -2
 45 = 2 * 21 +  3   s = -2   t =  5
 21 = 7 *  3 +  0
the gcd is 3
END
    shows rgcd -b -2 11110 11010 <<'END'
11110 =   1 * 11010 + 100
11010 =   1 *   100 + 110
  100 = 110 *   110 +   0
the gcd is 110
END
    shows rdiv -m 7 3 5 <<'END'
each remainder is s * 7 + t * 5
7 = 1 * 5 + 2   s =  1   t = -1
5 = 2 * 2 + 1   s = -2   t =  3
2 = 2 * 1 + 0
the gcd is 1
the inverse of 5 is 3 (mod 7)

  3
* 3
  -
  9

9 = 1 * 7 + 2, so it is 2 (mod 7)
END
}

@test "powers by squaring" {
    shows rpow -m 497 4 13 <<'END'
4^ 1                 =     4
4^ 3 =   4 *   4 * 4 =    64
4^ 6 =  64 *  64     =  4096 = 120 (mod 497)
4^13 = 120 * 120 * 4 = 57600 = 445 (mod 497)
END
    shows rpow -b -2 111 101 <<'END'
111^  1                       =       111
111^110 =   111 *   111       =     11001
111^101 = 11001 * 11001 * 111 = 100110111
END
}

@test "changes of base" {
    shows rconv -o 60 15214 <<'END'
15214 = 253 * 60 + 34   digit 34
  253 =   4 * 60 + 13   digit 13
    4 =   0 * 60 +  4   digit  4
4:13:34 in base 60
END
    shows rconv -o -2 -49 <<'END'
-49 =  25 * (-2) + 1   digit 1
 25 = -12 * (-2) + 1   digit 1
-12 =   6 * (-2) + 0   digit 0
  6 =  -3 * (-2) + 0   digit 0
 -3 =   2 * (-2) + 1   digit 1
  2 =  -1 * (-2) + 0   digit 0
 -1 =   1 * (-2) + 1   digit 1
  1 =   0 * (-2) + 1   digit 1
11010011 in base -2
END
    shows rconv -o 2 5.625 <<'END'
5.625 = 5 + 0.625
5 = 2 * 2 + 1   digit 1
2 = 1 * 2 + 0   digit 0
1 = 0 * 2 + 1   digit 1

0.625 * 2 = 1 + 0.25   digit 1
 0.25 * 2 = 0 +  0.5   digit 0
  0.5 * 2 = 1 +    0   digit 1
101.101 in base 2
END
    shows rconv -i 60 --method horner 17:23:31:9 <<'END'
   17 * 60 + 23 =    1043
 1043 * 60 + 31 =   62611
62611 * 60 +  9 = 3756669
3756669 in base 10
END
    shows rconv -o -10 --method negate 34983974 <<'END'
34983974 has even places 4080904 and odd places 30903070; subtract in base -10
   1     1     1 -1  1         borrows
         4  0  8  0  9  0  4
-     3  0  9  0  3  0  7  0
  --------------------------
   1  7  5  1  9  6  0  3  4
END
}

@test "casting out shows the digit sums" {
    shows rcheck --cast '123 * 456 = 56088' <<'END'
casting out 9
  123:          1 + 2 + 3 =  6, which leaves 6
  456:          4 + 5 + 6 = 15, which leaves 6
56088:  5 + 6 + 0 + 8 + 8 = 27, which leaves 0
6 * 6 leaves 0
0 and 0 agree
END
    shows rcheck --cast -b -10 '572 * 572 = 1994784' <<'END'
casting out 191
    572:                  5 + 7 + 2 = 194, which leaves 3
    572:                  5 + 7 + 2 = 194, which leaves 3
1994784:  1 + 9 + 9 + 4 + 7 + 8 + 4 = 162, which leaves 9
3 * 3 leaves 9
9 and 9 agree
END
    shows rcheck -b 60 '43:17:7 * 20:23 = 14:42:17:53:41' <<'END'
casting out 59
       43:17:7:             43 + 17 + 7 =  1:7, which leaves 8
         20:23:                 20 + 23 =   43, which leaves 43
14:42:17:53:41:  14 + 42 + 17 + 53 + 41 = 2:47, which leaves 49
8 * 43 leaves 49
49 and 49 agree
END
}
