# The jobs of matrix.sh, which explains `like_awk` and `like_plain`. inputs.bash has the inputs.
# shellcheck disable=SC2016 # the dollars in single quotes are awk's

# each FORMAT EXPRESSION: an awk program that prints the expression for each line. Outside the
# parentheses a > would redirect the output.
each() {
    printf '{ printf("%s\\n", %s) }' "$1" "$2"
}

# total FORMAT STATEMENT: one that prints s at the end.
total() {
    printf '{ %s } END { printf "%s\\n", s }' "$2" "$1"
}

# ---- Every shape of a number, through the commonest jobs

for values in small signed integers wide small+padded small+crlf small+long small+odd; do
    like_awk $values radd "$(total %.0f 's += $1')"
    like_awk $values 'radd 1' "$(each %.0f '$1 + 1')"
    like_awk $values 'rmul 3' "$(each %.0f '$1 * 3')"
    like_awk $values 'rdiv 7' "$(each %.0f 'int($1 / 7)')"
    like_awk $values 'rconv -o 16' "$(each %x '$1')"
done
for values in prices amounts measures exponents magnitudes prices+padded prices+crlf prices+long \
    prices+fine prices+odd; do
    like_awk $values radd "$(total %.2f 's += $1')"
    like_awk $values 'rmul 1.19 -s 2' "$(each %.2f '$1 * 1.19')"
    like_awk $values 'rconv -s 1' "$(each %.1f '$1')"
done
like_awk addresses rconv "$(each %.0f '$1')"
like_awk addresses radd "$(total %.0f 's += $1')"
like_awk hex32 'rconv -i 16' "$(each %.0f '"0x" $1')"
like_awk underscored radd "$(total %.0f 'gsub(/_/, ""); s += $0')"
like_awk grouped 'radd --separator ,' "$(total %.2f 'gsub(/,/, ""); s += $0')"
like_awk grouped 'radd --decimal .' "$(total %.2f 'gsub(/,/, ""); s += $0')"
like_awk grouped 'rmul 2 -s 2 --separator ,' '{ gsub(/,/, ""); printf "%.2f\n", $0 * 2 }'

# ---- Operations

like_awk signed rnegate "$(each %d '-$1')"
like_awk amounts rnegate "$(each %.2f '-$1')"
like_awk amounts rconv "$(each %.2f '$1')"
like_awk amounts 'rsub 100 -' "$(each %.2f '100 - $1')"
like_awk amounts rsub "$(total %.2f 's = NR > 1 ? s - $1 : $1')"
like_awk amounts 'rmul 1.19' "$(each %.4f '$1 * 1.19')"
like_awk amounts 'rdiv -x 8' "$(each %.5f '$1 / 8')"
like_awk amounts 'radd --running' "$(each %.2f 's += $1')"
like_awk amounts 'radd --running -s 1' "$(each %.1f 's += $1')"
like_awk amounts 'rsub --running' "$(each %.2f 's = NR > 1 ? s - $1 : $1')"
like_awk amounts 'rsub --delta' '{ printf "%.2f\n", $1 - last; last = $1 }'
like_awk small 'radd --running' "$(each %.0f 's += $1')"
like_awk small 'rdiv -r 7' "$(each %d '$1 % 7')"
like_awk small 'rdiv -R 60' "$(each '%d %d' '$1 / 60, $1 % 60')"
like_awk prices 'rdiv -r 0.25' "$(each %.2f '$1 % 0.25')"
like_awk small 'rdiv -s 6 1 -' "$(each %.6f '1 / $1')"
like_awk integers 'rdiv -s 2 1048576' "$(each %.2f '$1 / 1048576')"
like_awk small 'rpow 2' "$(each %.0f '$1 ^ 2')"
like_awk prices 'rpow 3 -s 2' "$(each %.2f '$1 ^ 3')"
like_awk prices 'rpow 1/3 -s 3' "$(each %.3f '$1 ^ (1 / 3)')"
like_awk small risqrt "$(each %d 'sqrt($1)')"
like_awk wide risqrt "$(each %.0f 'int(sqrt($1))')"
like_awk small 'risqrt -R' '{ r = int(sqrt($1)); printf "%d %d\n", r, $1 - r * r }'
like_awk small 'risqrt -s 3' "$(each %.3f 'sqrt($1)')"
like_awk prices 'risqrt -s 6' "$(each %.6f 'sqrt($1)')"
like_awk small 'rgcd 360' '{ a = $1; for (b = 360; b; b = r) { r = a % b; a = b } print a }'
like_awk small rgcd "$(total %d 'for (b = $1; b; b = r) { r = s % b; s = b }')"
like_awk couples 'rgcd -l' '{ a = $1; for (b = $2; b; b = r) { r = a % b; a = b } print a }'
like_awk couples 'rgcd -l --lcm' \
    '{ a = $1; for (b = $2; b; b = r) { r = a % b; a = b } printf "%.0f\n", $1 / a * $2 }'
like_plain couples 'rgcd -l --bezout' couples 'rgcd -l'
like_awk couples 'radd -l' "$(each %d '$1 + $2')"
like_awk couples 'rsub -l' "$(each %d '$1 - $2')"
like_awk couples 'rmul -l' "$(each %.0f '$1 * $2')"
like_awk couples 'rdiv -l' "$(each %d '$1 / $2')"
like_awk couples 'rdiv -l -s 4' "$(each %.4f '$1 / $2')"
like_awk small 'rconv -m 97' "$(each %d '$1 % 97')"
like_awk small 'radd -m 97' "$(total %d 's = (s + $1) % 97')"
like_awk small 'rmul 31 -m 1000003' "$(each %d '$1 * 31 % 1000003')"
like_awk small 'rmul -m 1000003' "$(total %d 's = (NR > 1 ? s : 1) * $1 % 1000003')"
like_awk small 'rpow 3 -m 1000003' "$(each %d '$1 * $1 % 1000003 * $1 % 1000003')"
like_plain small 'rdiv 7 -m 1000003' small 'rdiv 7'

# ---- Rounding. Each mode is held against awk's one, which is printf's.

for mode in nearest even floor ceil trunc chop away; do
    like_awk amounts "rmul 1.19 -s 2 --round $mode" "$(each %.2f '$1 * 1.19')"
    like_awk amounts "rdiv 1.19 -s 2 --round $mode" "$(each %.2f '$1 / 1.19')"
done
like_awk signed 'rdiv -7 --round euclid' "$(each %d '$1 / -7')"
like_awk amounts 'rconv --round even' "$(each %.0f '$1')"
like_awk small 'rconv -s 2' "$(each %.2f '$1')"
like_awk small 'rconv -s -3' "$(each %d 'int($1 / 1000 + 0.5) * 1000')"
like_awk amounts 'rconv --sig 3' "$(each %.3g '$1')"
like_awk amounts 'rdiv 7 --sig 4' "$(each %.4g '$1 / 7')"
like_awk amounts 'rconv --sci -s 3' "$(each %.3e '$1')"
like_plain amounts 'rconv --sci' amounts rconv

# ---- Forms of output

like_awk small 'rconv -w 12' "$(each %012d '$1')"
like_awk prices 'rconv -w 8 -s 2' "$(each %011.2f '$1')"
like_awk integers 'rconv -o 16 -w 16' "$(each %016x '$1')"
like_awk integers 'rconv -o 16 -u' "$(each %X '$1')"
like_awk integers 'rconv -o 16 --prefix' "$(each 0x%x '$1')"
like_awk integers 'rconv -o 16 -u -w 16 --prefix' "$(each 0x%016X '$1')"
like_awk integers 'rconv -o 8' "$(each %o '$1')"
like_awk signed 'rconv -o 16 --twos 32' "$(each %08x '$1 < 0 ? $1 + 2 ^ 32 : $1')"
like_awk small 'rconv --length' '{ print length($1) }'
like_awk seconds 'rconv -o hms' "$(each %d:%02d:%02d '$1 / 3600, $1 / 60 % 60, $1 % 60')"
like_awk times 'rconv -i hms' -F : "$(each %d '$1 * 3600 + $2 * 60 + $3')"
like_awk small 'rconv -o 256 --colon .' \
    "$(each %d.%d.%d.%d '$1 / 2 ^ 24, $1 / 2 ^ 16 % 256, $1 / 256 % 256, $1 % 256')"
like_plain integers 'rconv --group 3,' integers rconv
like_plain amounts 'rconv --group 3, -s 2' amounts 'rconv -s 2'
like_plain integers 'rconv -o 16 --group 4 -w 16' integers 'rconv -o 16'
like_plain small 'rconv -o 2 -w 32 --group 8' small 'rconv -o 2'
like_plain signed 'rconv -o 2 --twos 32' signed 'rconv -o 2'
like_plain hex32 'rconv -i 16 --twos 32' hex32 'rconv -i 16'
like_plain hex32 'rconv -b 16 --swap 32' hex32 'rconv -b 16'
like_plain hex32 'rconv -i 16 -o base58 --bytes' hex32 'rconv -i 16 -o base58'
like_plain small 'rconv -o 60 --pad' small 'rconv -o 60'
like_plain prices 'rconv --ratio' prices rconv
like_plain prices 'rconv -o 16 -s 4' prices 'rconv -s 4'
like_plain prices 'rconv --float 64 -o 16' prices rconv
like_plain floats 'rconv --float 32 -i 16 -s 3' floats 'rconv -i 16'

# ---- Bases, against the same values in hexadecimal

for base in 2 3 8 36 60 256 -2 -10 base58 base62 crockford balanced3 bijective26 hms; do
    like_plain small "rconv -o $base" small 'rconv -o 16'
    like_plain "small@$base" "rconv -i $base" small@16 'rconv -i 16'
    like_plain "small@$base" "radd -b $base" small@16 'radd -b 16'
done
for base in 2 36 60 -2 -10 base58; do
    like_plain integers "rconv -o $base" integers 'rconv -o 16'
    like_plain "integers@$base" "rmul 11 -b $base" integers@16 'rmul 11 -b 16'
done

# ---- Rows and fields

for rows in orders orders+crlf orders+long; do
    like_awk $rows 'radd -d , -f 5' -F , "$(total %.2f 's += $5')"
    like_awk $rows 'rconv -o 16 -d , -f 1' -F , -v OFS=, '{ $1 = sprintf("%x", $1); print }'
done
like_awk orders 'rmul 1.19 -s 2 -d , -f 5' -F , -v OFS=, '{ $5 = sprintf("%.2f", $5 * 1.19); print }'
like_awk orders 'rmul 2 -d , -f 4-5' -F , -v OFS=, '{ $4 *= 2; $5 = sprintf("%.2f", $5 * 2); print }'
like_awk orders 'radd --running -d , -f 5' -F , -v OFS=, '{ $5 = sprintf("%.2f", s += $5); print }'
like_awk orders 'rmul -l -d , -f 4,5' -F , "$(each %.2f '$4 * $5')"
like_awk orders 'rdiv -l -s 2 -d , -f 5,4' -F , "$(each %.2f '$5 / $4')"
like_awk orders 'radd -d , -f 4,5' -F , '{ n += $4; s += $5 } END { printf "%d,%.2f\n", n, s }'
like_awk orders+header 'radd --csv -f price' -F , "$(total %.2f 'if (NR > 1) s += $5')"
like_awk orders+header+tabs 'radd --tsv -f price' -F '\t' "$(total %.2f 'if (NR > 1) s += $5')"
like_awk orders+blanks 'radd -f 5' "$(total %.2f 's += $5')"
like_awk orders+blanks 'rmul 1.19 -s 2 -f 5' '{ $5 = sprintf("%.2f", $5 * 1.19); print }'
like_awk listing 'radd -f 5' "$(total %.0f 's += $5')"
like_awk listing 'rdiv 1024 -f 5' '{ $5 = int($5 / 1024); print }'
like_awk quoted 'radd -d , -f 5' -F '","' "$(total %.2f 's += $5')"
like_awk quoted+crlf 'rmul 1.19 -s 2 -d , -f 5' -F '","' -v OFS='","' \
    '{ $5 = sprintf("%.2f\"", $5 * 1.19); print }'
like_awk gaps 'radd --csv -f price --missing NA' -F , "$(total %.2f 'if (NR > 1) s += $5')"
like_awk gaps 'radd -d , -f 5 --invalid ignore' -F , "$(total %.2f 's += $5')"
like_plain orders 'radd -d , -f 5 --footer' orders 'radd -d , -f 5'
like_plain german 'radd --csv -f price --decimal ,' orders+header 'radd --csv -f price'
like_plain german 'rmul 2 --csv -f price --decimal ,' orders+header 'rmul 2 --csv -f price'
like_plain dollars 'radd --csv -f price --money' orders+header 'radd --csv -f price'
like_plain dollars 'rmul 2 --csv -f price --money' orders+header 'rmul 2 --csv -f price'

# ---- Comparing, summing up and bits

like_awk amounts 'rcmp --gt 100' '$1 > 100'
like_awk amounts 'rcmp 100' "$(each %d '($1 > 100) - ($1 < 100)')"
like_awk couples 'rcmp -l --lt' '$1 < $2'
like_awk amounts 'rstat --min --max' \
    'NR == 1 || $1 < low { low = $1 } NR == 1 || $1 > high { high = $1 } END { print low, high }'
like_awk amounts 'rstat --mean -s 2' '{ s += $1 } END { printf "%.2f\n", s / NR }'
like_awk amounts 'rstat --stdev -s 2' \
    '{ s += $1; q += $1 * $1 } END { printf "%.2f\n", sqrt((q - s * s / NR) / (NR - 1)) }'
like_awk orders 'rstat --mean -s 2 -d , -f 5 --by 3' -F , \
    '{ s[$3] += $5; n[$3]++ } END { for (key in s) printf "%s,%.2f\n", key, s[key] / n[key] }'
like_plain signed 'rbit --xor' signed radd
like_plain hex32 'rbit -b 16 --and ff00' hex32 'radd -b 16 ff00'
like_plain couples 'rbit -l --or' couples 'radd -l'
