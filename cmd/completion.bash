# Bash completion for the digits tools. Options and their values are read from each tool's --help.

# _digits_choices OPTION WORD <HELP: prints what WORD may become, if it follows OPTION.
_digits_choices() {
    local line names=() value='' listed='' bases='' is_meant=''
    local row='^  (-(.), |    )(--[a-z0-9-]+)( ([^ ]+))?' list='^ +\((.*)\)$'
    while IFS= read -r line; do
        if [[ $line =~ $row ]]; then
            names+=("${BASH_REMATCH[3]}")
            is_meant=''
            if [[ $1 == "${BASH_REMATCH[3]}" || $1 == -[a-z]* && ${1: -1} == "${BASH_REMATCH[2]}" ]]; then
                is_meant=yes value=${BASH_REMATCH[5]}
            fi
        elif [[ $is_meant && $line =~ $list ]]; then
            listed=${BASH_REMATCH[1]//,/}
        elif [[ $line == '  A BASE '* || $bases && $bases != *. ]]; then
            bases+=$line
        fi
    done
    if [[ $value == BASE ]]; then
        echo 2 8 10 16 36 60 256 -2 -10
        sed 's/.*;//; s/ or / /g; s/=[^ ]*/=/g; s/[,.]//g' <<<"$bases"
    elif [[ $value ]]; then
        echo "$listed"
    elif [[ $2 == -* ]]; then
        echo "${names[*]-}"
    fi
}

_digits() {
    local tool=${1/#\~/$HOME} word=$2 typed=${COMP_LINE:0:COMP_POINT} choices
    local open_word=$'(\\\\.|"[^"]*"|\'[^\']*\'|[^[:blank:]"\'])*("[^"]*|\'[^\']*)?$'
    local redirection="[<>]&?[[:blank:]]*$open_word" last='([^[:blank:]=]*)(=|[[:blank:]]+)$'
    COMPREPLY=()
    if [[ $typed =~ $redirection ]]; then
        compopt -o default
    elif [[ $typed != *' -- '* && ${typed%"$word"} =~ $last ]]; then
        choices=$("$tool" --help 2>/dev/null </dev/null | _digits_choices "${BASH_REMATCH[1]}" "$word")
        mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
        [[ ${COMPREPLY[*]-} != *= ]] || compopt -o nospace
    fi
}

complete -o bashdefault -F _digits radd rbit rcheck rcmp rconv rdiv rgcd risqrt rmul rnegate rpow \
    rsort rstat rsub
