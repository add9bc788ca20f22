# Running the examples of a document.
#
# An example is a block (```console in the README, .Bd -literal in a page) whose first line starts
# with "$ ". Such a line is a command, which goes on after a final |, && or \. The other lines are
# what it writes to standard output and standard error. A document's examples share one shell and
# one directory, and "$ cat FILE" makes FILE from the lines below it. Blocks that need GNU parallel
# (they call `pieces`) or bc are run apart from the rest; those that use make are not run.

# blocks DOCUMENT: its literal blocks as plain text, with a line "%%" after each.
# shellcheck disable=SC2016 # the backquotes are Markdown
blocks() {
    sed -n -e '/^```console$/,/^```$/p' -e '/^\.Bd -literal/,/^\.Ed$/p' "$1" |
        sed -e '/^```console$/d; /^\.Bd /d; s/^```$/%%/; s/^\.Ed$/%%/' |
        if [[ $1 == *.md ]]; then cat; else without_escapes; fi
}

without_escapes() {
    sed "s/\\\\&//g; s/\\\\-/-/g; s/\\\\(aq/'/g; s/\\\\(ha/^/g; s/\\\\e/\\\\/g"
}

# transcript plain|parallel|bc DOCUMENT: its examples of that kind. Of a list of hosts for GNU
# parallel, only the local one is left.
transcript() {
    blocks "$2" | sed 's/--sshlogin [^ ]*/--sshlogin :/' | awk -v wanted="$1" '
        $0 != "%%" { block = block $0 "\n"; next }
        {
            kind = block ~ /\$ pieces/ ? "parallel" : block ~ /\| bc / ? "bc" : "plain"
            if (block ~ /^\$ / && block !~ /\$ make[ \n]/ && kind == wanted)
                printf "%s", block
            block = ""
        }'
}

# Writes the files that the transcript on standard input shows with cat.
make_samples() {
    awk '/^\$ / { file = $2 == "cat" && NF == 3 ? $3 : ""; next } file != "" { print >file }'
}

# The commands of the transcript on standard input, with a NUL after each.
commands() {
    local line command=''
    while IFS= read -r line; do
        [[ -n $command || $line == '$ '* ]] || continue
        command+=$line
        if [[ $line == *[\|\\] || $line == *'&&' ]]; then
            command+=$'\n'
        else
            printf '%s\0' "${command#\$ }"
            command=''
        fi
    done
}

# Turns the transcript on standard input into a script that shows each command and then runs it.
to_script() {
    local command
    commands | while IFS= read -r -d '' command; do
        printf 'printf "$ %%s\\n" %q\n%s\n' "$command" "$command"
    done
}

# replay KIND DOCUMENT: running its examples gives the transcript back.
replay() {
    transcript "$1" "$2" >.shown
    [[ -s .shown ]] || fail "no $1 examples in $2" || return
    make_samples <.shown
    to_script <.shown >.script
    timeout 300 bash .script </dev/null 2>&1 | diff -u --label "$2" --label actual .shown -
}
