# Bash completion for the digits tools. Options come from each tool's --help, and methods from its
# answer to an unknown one, so that neither can go stale.

# _digits_values TOOL OPTION: prints what the option takes; fails if it has no such list.
_digits_values() {
    case $2 in
    -i | -o | -b | --from | --to | --base)
        echo 2 8 10 16 36 60 256 -2 -10 base58 base62 crockford digits=
        ;;
    --round)
        echo nearest even floor ceil trunc chop
        [[ ${1##*/} != rdiv ]] || echo euclid
        ;;
    --invalid) echo abort fail warn ignore ;;
    --method) "$1" --method '?' 2>&1 </dev/null | sed -n '1{s/.*: //; s/,//g; p;}' ;;
    *) return 1 ;;
    esac
}

_digits() {
    local tool=${1/#\~/$HOME} word=$2 option=$3 choices=''
    # Bash splits --round=even into three words.
    if [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    if ! choices=$(_digits_values "$tool" "$option") && [[ $word == -* ]]; then
        choices=$("$tool" --help 2>/dev/null </dev/null | grep -oE -- '--[a-z][a-z-]*' | sort -u)
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
    [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
    return 0
}

complete -F _digits radd rcheck rconv rdiv rgcd risqrt rmul rnegate rpow rsub
