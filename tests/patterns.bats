#!/usr/bin/env bats
# rconv's --sci, --float, --swap, --bytes and --text.

load common
load lines

@test "--sci writes one digit before the point" {
    gives '1.2345e+4 3.(3)e-1 0e+0 -1e-7' rconv --sci 12345 1/3 0 -0.0000001
    gives '1.00e+3 1.23e+4' rconv --sci -s 2 999.9 12345
    rpow 2 20000 | prints 3.9803e+6020 rconv --sci --sig 5
    prints 1/1019 rconv --sci 1/1019
    prints 1e-200000000 rconv --sci 1e-200000000
    refuses 2 --sci rconv --sci -o 16 1
}

@test "--float reads a pattern exactly, and writes the nearest" {
    prints 3dcccccd rconv --float 32 -o 16 0.1
    prints 3dcccccc rconv --float 32 -o 16 --round trunc 0.1
    prints 0.1000000000000000055511151231257827021181583404541015625 \
        rconv --float 64 -i 16 3fb999999999999a
    gives '6800 6802 7bff 0001 0000 8000' rconv --float 16 -o 16 2049 2051 65519 6e-8 0 -1e-9
    prints 0 rconv --float 16 -i 16 8000
}

@test "--float has no infinities, NaNs or overflow" {
    refuses 1 infinit rconv --float 16 -i 16 7c00
    refuses 1 NaN rconv --float 32 -i 16 7fc00000
    refuses 1 65520 rconv --float 16 -o 16 65520
    refuses 1 10000 rconv --float 16 -i 16 10000
    refuses 2 --float rconv --float 24 -o 16 1
    refuses 2 --float rconv --float 32 1
    refuses 2 --twos rconv --float 32 --twos 32 -o 16 1
}

@test "--swap reverses the bytes of a width" {
    prints 78563412 rconv -b 16 --swap 32 12345678
    prints 01000000 rconv -o 16 --swap 32 1
    prints 256 rconv --swap 16 1
    prints -2 rconv -i 16 --twos 16 --swap 16 feff
    prints 0000803f rconv -o 16 --float 32 --swap 32 1
    prints "01$(repeat 62 0)" rconv -o 16 --swap 256 1
    refuses 1 65536 rconv --swap 16 65536
    refuses 1 -1 rconv --swap 16 -1
    refuses 2 --swap rconv --swap 12 1
}

@test "--bytes keeps leading zero bytes" {
    gives '115Q 1 11' rconv -i 16 -o base58 --bytes 0000ff 00 0000
    gives '0000ff 00' rconv -i base58 -o 16 --bytes 115Q 1
    prints 0:0:255 rconv -i 16 -o 256 --bytes 0000ff
    prints 0000000000000001 rconv -i 16 -o 2 --bytes 0001
    refuses 1 byte rconv -i 16 -o base58 --bytes 00f
    refuses 2 --bytes rconv -o 16 --bytes 1
}

@test "--text converts the words that have a prefix, and copies every other byte" {
    cd "$BATS_TEST_TMPDIR"
    printf 'at 0x1f,-0b11 (0o17) 12 a0x1 0x1g 0x1.8 0x10.\r\n\xFF\0# 0xff\\\n0x' >text
    printf 'at 31,-3 (15) 12 a0x1 0x1g 0x1.8 16.\r\n\xFF\0# 255\\\n0x' >expected
    capture rconv --text <text
    assert_status 0 && assert_stdout_is expected
    lines 'x=0x10000000000000000;' | prints 'x=18446744073709551616;' rconv --text
    lines '0x1.fp3 0xc.cdp-7 0x1.p0 0x1.f 0x10.data' |
        prints '0x1.fp3 0xc.cdp-7 0x1.p0 0x1.f 16.data' rconv --text
    lines 0xff | prints 0b11111111 rconv --text -o 2 --prefix
    refuses 2 --text rconv --text -f 1 </dev/null
}

@test "--text needs little memory for a long line" {
    needs_plain_build
    yes '0xff ab' | head -n 5000000 | tr '\n' ' ' |
        (ulimit -v 30000 && rconv --text -j 1) | wc -c | prints 35000000 radd
}

@test "an absurd count is refused at once" {
    refuses 1 --max-digits rconv --sig 99999999999 1
    refuses 1 --max-digits rconv -s -99999999999 --round ceil 1
    refuses 1 --max-digits rconv --swap 99999999992 1
}
