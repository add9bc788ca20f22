#!/usr/bin/env bats
# The options with which rconv changes how a number is written.

load common
load lines

@test "--upper" {
    lines 48879 -10.75 | gives 'BEEF -A.C' rconv -o 16 -u
    prints 0xBEEF rconv -o 16 --upper --prefix 48879
    refuses 2 'case matters' rconv -o base62 -u 1
}

@test "--width counts digits before the point, and not the sign" {
    lines 7 -7 7.5 123456 | gives '0007 -0007 0007.5 123456' rconv -w 4
    prints 0:0:7 rconv -o 60 --width 3 7
    prints 1112 rconv -o base58 -w 4 1
}

@test "--prefix follows the sign, and needs a base that has one" {
    lines 10 -10 0 | gives '0xa -0xa 0x0' rconv -o 16 --prefix
    prints 0o12 rconv -o 8 --prefix 10
    prints 0b001010 rconv -o 2 --prefix -w 6 10
    refuses 2 --prefix rconv --prefix 10
    refuses 2 --prefix rconv -o -2 --prefix 10
}

@test "--group parts the digits before the point" {
    lines 123 1234 -123456 1234.5678 | gives '123 1_234 -123_456 1_234.5678' rconv --group 3
    prints 12,345,678 rconv --group 3, 12345678
    prints 12·345 rconv --group 3· 12345
    prints 00:00:1b:ff rconv -o 16 -w 8 --group 2: 7167
    refuses 2 --group rconv --group 0 1
    refuses 2 --group rconv --group , 1
    refuses 2 'cannot part' rconv -o 16 --group 2a 1
    refuses 2 'colon notation' rconv -o 60 --group 2 1
}

@test "numbers with a width, a prefix and groups are read back" {
    rconv -o 16 -u -w 12 --prefix --group 4 -- -3735928559.5 -1/1000003 |
        gives '-3735928559.5 -1/1000003' rconv
}

@test "--pad writes colon digits after the first at full width" {
    lines 7384 4 60.05 | gives '2:03:04 4 1:00;03' rconv -o 60 --pad
    prints 1:002:003 rconv -o 1000 --pad 1002003
}

@test "--colon replaces the colon in and out" {
    prints 167772417 rconv -i 256 --colon . 10.0.1.1
    prints 10.0.1.1 rconv -o 256 --colon . 167772417
    prints '2 03 04' rconv -b 60 --pad --colon ' ' '2 3 4'
    refuses 1 "'10:0'" rconv -i 256 --colon . 10:0
    refuses 2 --colon rconv -o 60 --colon 5 1
    refuses 2 --colon rconv -o 60 --colon ';' 1
}

@test "--twos writes a pattern at full width" {
    lines 0 5 -5 32767 -32768 | gives '0000 0005 fffb 7fff 8000' rconv -o 16 --twos 16
    prints 11011 rconv -o 2 --twos 5 -5
    prints 373 rconv -o 8 --twos 8 -5
    prints 255:255:255:251 rconv -o 256 --twos 32 -5
    prints "$(repeat 50 f)" rconv -o 16 --twos 200 -1
    gives '0 1' rconv -o 2 --twos 1 0 -1
}

@test "--twos reads a pattern, on each side that is a power of two" {
    lines fffb 7fff 8000 5 | gives '-5 32767 -32768 5' rconv -i 16 --twos 16
    prints 11111011 rconv -i 16 -o 2 --twos 8 fb
    prints 1111 rconv -i 16 -o -2 --twos 8 fb
}

@test "--twos refuses what is out of range" {
    refuses 1 'out of range' rconv -o 16 --twos 16 32768
    refuses 1 'out of range' rconv -o 16 --twos 16 -32769
    refuses 1 'out of range' rconv -i 16 --twos 16 10000
    refuses 1 'out of range' rconv -i 16 --twos 16 -1
    refuses 1 'not an integer' rconv -o 16 --twos 16 0.5
    refuses 2 'power of two' rconv --twos 16 5
    refuses 2 --twos rconv -o 2 --twos 0 5
}

@test "--ratio and --max-period" {
    lines 0.75 -1.5 6/2 0 | gives '3/4 -3/2 3 0' rconv --ratio
    prints 1/a rconv -o 16 --ratio 0.1
    lines 1/13 1/17 | gives '0.(076923) 1/17' rconv --max-period 6
    lines 1/3 1/4 | gives '1/3 0.25' rconv --max-period 0
    prints "0.($(repeat 1000 0)1)" rconv --max-period 1001 "1/$(repeat 1001 9)"
}

@test "--length counts in decimal the digits before the point" {
    lines 0 0.25 999 -1000.5 1e50 | gives '1 1 3 4 51' rconv --length
    lines 4095 4096 | gives '12 13' rconv -o 2 --length
    lines 3599 3600 | gives '2 3' rconv -o 60 --length
    lines 9 10 -1 | gives '1 3 2' rconv -o -10 --length
    prints 4 rconv --length -s 0 999.5
}

@test "groups parted by the point leave no room for a fraction" {
    prints 1.234.567 rconv --group 3. 1234567
    refuses 1 'it parts the groups' rconv --group 3. 1234.5
}

@test "a pattern of bits has no places" {
    refuses 2 --twos rconv --twos 8 -o 16 -s 1 5
}
