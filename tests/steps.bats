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
  21121    borrows, added to their columns
-  93452
-  80071
  ------
  248897

  111111    borrows, added to their columns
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
  -1  1        1 -1  1      borrows, added to their columns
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
    shows rsub -b -10 --method negate 1973323 80071 <<'END'
1973323 - 80071 = 1973323 + (-80071)
  1  11    borrows, added to their columns
       0
-  80071
  ------
  120149

  -1             -1      carries
   1  9  7  3  3  2  3
+     1  2  0  1  4  9
  --------------------
         9  3  4  5  2
END
    shows rnegate -b -2 --method shift 110 <<'END'
-110 = 110 + 1100
  -1            carries
      1  1  0
+  1  1  0  0
  -----------
         1  0
END
    shows rnegate 5 <<'END'
only the sign changes: -(5) = -5
END
    shows rnegate -b -10 572 <<'END'
  111    borrows, added to their columns
     0
-  572
  ----
  1648
END
}

@test "signs and points are dealt with apart from the digits" {
    shows radd 5 -12 <<'END'
for 5 + (-12), take the smaller magnitude from the larger
  1    borrows
  12
-  5
  --
   7

5 + (-12) = -7
END
    shows rmul 1.5 -0.25 <<'END'
for 1.5 * (-0.25), work out 15 * 25
   1    carries of 2 * 15
   2    carries of 5 * 15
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

7 = 3 * 2 + 1
-7 = -3 * 2 + (-1)
-4 < -7 / 2 < -3
rounding down takes -4
-7 = -4 * 2 + 1
END
}

@test "products have shifted rows" {
    shows rmul 914 84 <<'END'
   713    carries of 8 * 914
   3 1    carries of 4 * 914
    914
*    84
  -----
   3656   4 * 914
  7312    8 * 914
  -----
  76776
END
    shows rmul -b 60 43:17:7 20:23 <<'END'
     14  5  2      carries of 20 * 43:17:7
     16  6  2      carries of 23 * 43:17:7
        43:17: 7
*          20:23
  --------------
     16:35:33:41   23 * 43:17:7
  14:25:42:20      20 * 43:17:7
  --------------
  14:42:17:53:41
      1            carries of the sum
END
    shows rmul -b -2 1101 111 <<'END'
         1  1  0  1
*           1  1  1
  -----------------
         1  1  0  1   1 * 1101
      1  1  0  1      1 * 1101
   1  1  0  1         1 * 1101
  -----------------
         1  0  1  1
  -1    -1            carries of the sum
END
}

@test "carries are written in the base" {
    shows rmul -b 16 ff f <<'END'
  ee    carries
   ff
*   f
  ---
  ef1
END
    shows rmul -b -10 572 2 <<'END'
  -1         carries
   5  7  2
*        2
  --------
   9  4  4
END
}

@test "a product can be accumulated in place" {
    shows rmul -b 60 --method accumulate 43:17:7 20:23 <<'END'
each line adds two digits' product, the digit that is already in its place, and the carry
   7 * 23 + 0 +  0 =  2:41   write 41, carry  2
  17 * 23 + 0 +  2 =  6:33   write 33, carry  6
  43 * 23 + 0 +  6 = 16:35   write 35, carry 16
            0 + 16 =    16   write 16
43:17:7 * 23 = 16:35:33:41
   7 * 20 + 33 +  0 =  2:53   write 53, carry  2
  17 * 20 + 35 +  2 =  6:17   write 17, carry  6
  43 * 20 + 16 +  6 = 14:42   write 42, carry 14
             0 + 14 =    14   write 14
43:17:7 * 20:23 = 14:42:17:53:41
END
    shows rmul -b -10 --method accumulate 57 72 <<'END'
each line adds two digits' product, the digit that is already in its place, and the carry
  7 * 2 + 0 +  0 = 194   write 4, carry 19
  5 * 2 + 0 + 19 =   9   write 9
57 * 2 = 94
  7 * 7 + 9 +  0 = 158   write 8, carry 15
  5 * 7 + 0 + 15 = 170   write 0, carry 17
          0 + 17 =  17   write 7, carry  1
          0 +  1 =   1   write 1
57 * 72 = 17084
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
high:    12 * 56 = 672
low:     34 * 78 = 2652
sums:    (12 + 34) * (56 + 78) = 6164
middle:  6164 - 672 - 2652 = 2840

    2652   2652 * 1
  2840     2840 * 100
 672       672 * 10000
 -------
 7006652
 11        carries of the sum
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

22 = 3.14 * 7 + 0.02
3.14 < 22 / 7 < 3.15
halfway is 3.145, and 3.145 * 7 = 22.015 > 22
rounding to the nearest, ties away from zero, takes 3.14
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

17:23:31:9 = 28:12:11 * 37 + 22
END
}

@test "school division takes the numbers as given, and a zero digit gets its row" {
    shows rdiv 84 12 <<'END'
      7
     --
12 ) 84
    -84   7 * 12
     --
      0

84 = 7 * 12 + 0
END
    shows rdiv -R 3627 12 <<'END'
      302
     ----
12 ) 3627
    -36     3 * 12
     --
       2
      -0    0 * 12
       -
       27
      -24   2 * 12
       --
        3

3627 = 302 * 12 + 3
END
}

@test "long division normalises, tries a digit and adds back" {
    shows rdiv --method classical -R 3142 47 <<'END'
normalise: 3142 * 2 = 6284 and 47 * 2 = 94
       66
     ----
94 ) 6284
    -564    6 * 94, as 62 / 9 gives 6
     ---
      644
     -564   6 * 94, as 64 / 9 gives 7, but 7 * 94 > 644
      ---
       80

undo the factor: 80 / 2 = 40
3142 = 66 * 47 + 40
END
    shows rdiv --method classical 5000 51 <<'END'
       98
     ----
51 ) 5000
    -459    9 * 51, as 50 / 5 gives 10, capped at 9
     ---
      410
     -408   8 * 51, as 41 / 5 gives 8
      ---
        2

5000 = 98 * 51 + 2
END
    shows rdiv --method classical -R 41003 588 <<'END'
         69
      -----
588 ) 41003
     -4116    7 * 588, as 41 / 5 gives 8, but 8 * 58 > 410
      ----
       -16
      +588    too much: add back, and the digit is 6
       ---
       5723
      -5292   9 * 588, as 57 / 5 gives 11, capped at 9
       ----
        431

41003 = 69 * 588 + 431
END
    shows rdiv --method classical -R -b 60 1:0:0:0 1:59:59 <<'END'
normalise: 1:0:0:0 * 30 = 30:0:0:0 and 1:59:59 * 30 = 59:59:30
                    30
           -----------
59:59:30 ) 30: 0: 0: 0
          -29:59:45: 0   30 * 59:59:30, as 30:0 / 59 gives 30
           -----------
                 15: 0

undo the factor: 15:0 / 30 = 30
1:0:0:0 = 30 * 1:59:59 + 30
END
}

@test "division in a negative base keeps its remainders within bounds" {
    shows rdiv -b -10 -s 2 1431 16 <<'END'
a remainder lies between 16 / 191 = 0.(4) and 160 / 191 = 4.(4), shifted to the digit's place
      258.85
     -------
16 ) 1431.00
   - 1200      2 * 1600
     ----
      231      44.(4) <= 231 <= 444.(4)
   -  200      5 * 160
      ---
       31      44.(4) <= 31 <= 4.(4)
   -   48      8 * 16
       --
        3      0.(4) <= 3 <= 4.(4)
   -    4.8    8 * 1.6
        ---
        0.2    0.(4) <= 0.2 <= 0.0(4)
   -    0.20   5 * 0.16
        ----
        0.00   0.00(4) <= 0 <= 0.0(4)

1431 = 258.85 * 16 + 0
END
    shows rdiv -b -2 -s 2 --round chop 11011100.01 101 <<'END'
a remainder lies between 1010 / 111 = 1101.(1) and 101 / 111 = 110.(1), shifted to the digit's place
          1010.11
      -----------
101 ) 11011100.01
    -   101000      1 * 101000
        ------
        110100.01   110111.(1) <= 110100.01 <= 1101111.(1)
    -        0      0 * 10100
             -
        110100.01   110111.(1) <= 110100.01 <= 11011.(1)
    -     1010      1 * 1010
          ----
            10.01   1101.(1) <= 10.01 <= 11011.(1)
    -        0      0 * 101
             -
            10.01   1101.(1) <= 10.01 <= 110.(1)
    -       10.1    1 * 10.1
            ----
             1.11   11.0(1) <= 1.11 <= 110.(1)
    -        1.01   1 * 1.01
             ----
             0.10   11.0(1) <= 0.1 <= 1.10(1)

11011100.01 = 1010.11 * 101 + 0.1
END
}

@test "division by halving, and without restoring" {
    shows rdiv -R --method halving 100 7 <<'END'
halve down to zero
100 = 2 * 50 + 0
 50 = 2 * 25 + 0
 25 = 2 * 12 + 1
 12 = 2 *  6 + 0
  6 = 2 *  3 + 0
  3 = 2 *  1 + 1
  1 = 2 *  0 + 1
double the quotient and the remainder on the way back up
  1 =  0 * 7 + 1   double   add 1
  3 =  0 * 7 + 3   double   add 1
  6 =  0 * 7 + 6   double
 12 =  1 * 7 + 5   double           take 7 away
 25 =  3 * 7 + 4   double   add 1   take 7 away
 50 =  7 * 7 + 1   double           take 7 away
100 = 14 * 7 + 2   double

100 = 14 * 7 + 2
END
    shows rdiv -R --method nonrestoring 431 16 <<'END'
in each place, go towards zero until the sign changes or nothing is left, and count
      26
     ---
16 ) 431
   - 160
     ---
     271
   - 160
     ---
     111
   - 160
     ---
     -49   count 3, so the quotient is 0 + 3 * 10 = 30
   +  16
      --
     -33
   +  16
      --
     -17
   +  16
      --
      -1
   +  16
      --
      15   count 4, so the quotient is 30 - 4 * 1 = 26

431 = 26 * 16 + 15
END
}

@test "roots by iteration" {
    shows risqrt -R 1000 <<'END'
round down to multiples of 1, and stop when x is not above its quotient
 x   1000 / x   mean
40         25     32
32         31     31
31         32

1000 = 31^2 + 39
END
    shows risqrt -b 60 17:23:31 <<'END'
round down to multiples of 1, and stop when x is not above its quotient
   x   17:23:31 / x   mean
 5:0           3:28   4:14
4:14            4:6   4:10
4:10           4:10

17:23:31 = 4:10^2 + 1:51
END
    shows risqrt -b -2 1100100 <<'END'
round down to multiples of 1, and stop when x is not above its quotient
    x   1100100 / x    mean
11000           100   11010
11010         11010

1100100 = 11010^110 + 0
END
}

@test "roots digit by digit" {
    shows risqrt --method longhand -R 41210 <<'END'
     2  0  3
     -------
sqrt 4 12 10
    -4         2 * 2
     -
       12
       -0      0 * 40
        -
       12 10
      -12 09   3 * 403
       -----
           1

41210 = 203^2 + 1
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

2 = 1;24:51:10^2 + 0;0:0:0:21:58:20
1;24:51:10^2 < 2 < 1;24:51:11^2
halfway is 1;24:51:10:30, and 1;24:51:10:30^2 = 2;0:0:1:2:52:50:15 > 2
rounding to the nearest, ties away from zero, takes 1;24:51:10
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

1994784 = 572^2 + 0
END
}

@test "Euclid's lines" {
    shows rgcd --bezout -111 45 <<'END'
-111 has the same divisors as 111
111 = 2 * 45 + 21, and 21 =  1 * 111 + (-2) * 45
 45 = 2 * 21 +  3, and  3 = -2 * 111 +    5 * 45
 21 = 7 *  3 +  0
the gcd is 3
3 = 2 * (-111) + 5 * 45
END
    shows rgcd -b -2 11110 11010 <<'END'
11110 =   1 * 11010 + 100
11010 =   1 *   100 + 110
  100 = 110 *   110 +   0
the gcd is 110
END
    shows rdiv -m 7 3 5 <<'END'
7 = 1 * 5 + 2, and 2 =  1 * 7 + (-1) * 5
5 = 2 * 2 + 1, and 1 = -2 * 7 +    3 * 5
2 = 2 * 1 + 0
the gcd is 1
the inverse of 5 is 3, as 5 * 3 = 1 (mod 7)

  3
* 3
  -
  9

9 = 1 * 7 + 2, so 9 = 2 (mod 7)
END
}

@test "powers by squaring" {
    shows rpow -m 497 4 13 <<'END'
square for each bit of 13 = 1101 in base 2, and multiply too where it is set
bit 1    4^1                 =     4       (mod 497)
bit 1    4^3 =   4 *   4 * 4 =    64       (mod 497)
bit 0    4^6 =  64 *  64     =  4096 = 120 (mod 497)
bit 1   4^13 = 120 * 120 * 4 = 57600 = 445 (mod 497)
END
    shows rpow -b -2 111 101 <<'END'
square for each bit of 101 = 101 in base 2, and multiply too where it is set
bit 1     111^1                       =       111
bit 0   111^110 =   111 *   111       =     11001
bit 1   111^101 = 11001 * 11001 * 111 = 100110111
END
}

@test "changes of base" {
    shows rconv -o 60 15214 <<'END'
15214 = 253 * 60 + 34   digit 34
  253 =   4 * 60 + 13   digit 13
    4 =   0 * 60 +  4   digit  4
15214 = 4:13:34 in base 60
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
-49 = 11010011 in base -2
END
    shows rconv -o 2 5.625 <<'END'
5.625 = 5 + 0.625
5 = 2 * 2 + 1   digit 1
2 = 1 * 2 + 0   digit 0
1 = 0 * 2 + 1   digit 1
5 = 101 in base 2

0.625 * 2 = 1 + 0.25   digit 1
 0.25 * 2 = 0 +  0.5   digit 0
  0.5 * 2 = 1 +    0   digit 1
5.625 = 101.101 in base 2
END
    shows rconv -i 60 --method horner 17:23:31:9 <<'END'
working in base 10
the old base is 1:0 in base 60 = 60
digit 17 gives     0 * 60 + 17 =      17
digit 23 gives    17 * 60 + 23 =    1043
digit 31 gives  1043 * 60 + 31 =   62611
digit  9 gives 62611 * 60 +  9 = 3756669
17:23:31:9 in base 60 = 3756669
END
    shows rconv -o -10 --method negate 34983974 <<'END'
its even and its odd places: 34983974 = 4080904 + 30903070
working in base -10
here the odd places have the other sign, so subtract
   1     1     1 -1  1         borrows, added to their columns
         4  0  8  0  9  0  4
-     3  0  9  0  3  0  7  0
  --------------------------
   1  7  5  1  9  6  0  3  4

34983974 in base 10 = 175196034
END
}

@test "changes of base by powers" {
    shows rconv 0xff <<'END'
working in base 10
the old base is 10 in base 16 = 16
digit f gives 15 * 16^0 = 15 *  1 =  15   total  15
digit f gives 15 * 16^1 = 15 * 16 = 240   total 255
ff in base 16 = 255
END
    shows rconv -i 2 101.01 <<'END'
working in base 10
the old base is 10 in base 2 = 2
digit 1 gives 1 *    2^0 = 1 *    1 =    1   total    1
digit 0 gives 0 *    2^1 = 0 *    2 =    0   total    1
digit 1 gives 1 *    2^2 = 1 *    4 =    4   total    5
digit 0 gives 0 * 2^(-1) = 0 *  0.5 =    0   total    5
digit 1 gives 1 * 2^(-2) = 1 * 0.25 = 0.25   total 5.25
101.01 in base 2 = 5.25
END
    shows rconv -i 60 17:23:31:9 <<'END'
working in base 10
the old base is 1:0 in base 60 = 60
digit  9 gives  9 * 60^0 =  9 *      1 =       9   total       9
digit 31 gives 31 * 60^1 = 31 *     60 =    1860   total    1869
digit 23 gives 23 * 60^2 = 23 *   3600 =   82800   total   84669
digit 17 gives 17 * 60^3 = 17 * 216000 = 3672000   total 3756669
17:23:31:9 in base 60 = 3756669
END
    shows rconv -o -3 --method topdown -49 <<'END'
(-3)^3 = -27, and -49 = 2 * (-27) +    5   digit 2
(-3)^2 =   9, and   5 = 1 *     9 + (-4)   digit 1
(-3)^1 =  -3, and  -4 = 2 *  (-3) +    2   digit 2
(-3)^0 =   1, and   2 = 2 *     1 +    0   digit 2
-49 = 2122 in base -3
END
    shows rconv -o -3 --method horner -49 <<'END'
working in base -3
the old base is 10 in base 10 = 101
for -49 in base 10, convert 49 in base 10 and then change the sign
digit 4 gives   0 * 101 + 121 =   121
digit 9 gives 121 * 101 + 100 = 11021

  1 11    borrows, added to their columns
      0
- 11021
  -----
   2122

-49 in base 10 = 2122
END
}

@test "fractions that repeat, or are rounded" {
    shows rconv -o 2 0.3 <<'END'
0.3 * 2 = 0 + 0.6   digit 0
0.6 * 2 = 1 + 0.2   digit 1
0.2 * 2 = 0 + 0.4   digit 0
0.4 * 2 = 0 + 0.8   digit 0
0.8 * 2 = 1 + 0.6   digit 1
what is left has come round again, so the digits repeat
0.3 = 0.0(1001) in base 2
END
    shows rconv -o 2 -s 3 0.7 <<'END'
0.7 * 2 = 1 + 0.4   digit 1
0.4 * 2 = 0 + 0.8   digit 0
0.8 * 2 = 1 + 0.6   digit 1
0.101 in base 2 < 0.7 < 0.110 in base 2
halfway is 0.6875, and 0.7 > 0.6875
rounding to the nearest, ties away from zero, takes 0.110 in base 2
END
    shows rconv -i 2 -o -2 --method negate '0.(100)' <<'END'
0.(100) begins 0.100100100100100100, with three blocks of periods, each of an even length
its even and its odd places: 0.1001001001001001 = 0.0001000001000001 + 0.1000001000001
working in base -2
here the odd places have the other sign, so subtract
  1      1     1       borrows, added to their columns
  0.0001000001000001
- 0.1000001000001000
  ------------------
  1.1001011001011001

the cut does not reach the first block, which repeats: 1.(100101)
0.(100) in base 2 = 1.(100101)
END
    shows rdiv -x 1 6 <<'END'
    0.16
    ----
6 ) 1.00
   -0      0 * 6
    -
    1 0
     -6    1 * 6
      -
      40
     -36   6 * 6
      --
       4

1 = 0.16 * 6 + 0.04
what is left has come round again, so the digits repeat
1 / 6 = 0.1(6)
END
}

@test "casting out shows the digit sums" {
    shows rcheck --cast '123 * 456 = 56088' <<'END'
casting out 9
  123 has          1 + 2 + 3 =  6, which leaves 6
  456 has          4 + 5 + 6 = 15, which leaves 6
56088 has  5 + 6 + 0 + 8 + 8 = 27, which leaves 0
6 * 6 leaves 0
0 and 0 agree
END
    shows rcheck --cast -b -10 '572 * 572 = 1994784' <<'END'
casting out 191, which is 11 in base 10
    572 has                  5 + 7 + 2 = 194, which leaves 3
    572 has                  5 + 7 + 2 = 194, which leaves 3
1994784 has  1 + 9 + 9 + 4 + 7 + 8 + 4 = 162, which leaves 9
3 * 3 leaves 9
9 and 9 agree
END
    shows rcheck -b 60 '43:17:7 * 20:23 = 14:42:17:53:41' <<'END'
casting out 59
       43:17:7 has             43 + 17 + 7 =  1:7, which leaves 8
         20:23 has                 20 + 23 =   43, which leaves 43
14:42:17:53:41 has  14 + 42 + 17 + 53 + 41 = 2:47, which leaves 49
8 * 43 leaves 49
49 and 49 agree
END
}
