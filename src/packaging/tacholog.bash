# Bash completion for tacholog.

# Prints a command's options, or with '' the commands. One that takes a value has "=" after it,
# and then its choices, "/" for a path, or nothing.
# @COMMANDS@

_tacholog() {
    local typed=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
    local command='' option options values
    COMPREPLY=()
    ((COMP_CWORD == 1)) || command=${COMP_WORDS[1]}
    # Bash splits --name=value into three words.
    if [[ $typed == = ]]; then
        typed=''
    elif [[ $before == = ]]; then
        before=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    read -ra options < <(_tacholog_options "$command")
    for option in "${options[@]}"; do
        if [[ $option == "$before="* ]]; then
            values=${option#*=}
            if [[ $values != / ]]; then
                compopt +o default 2>/dev/null
                mapfile -t COMPREPLY < <(compgen -W "${values//|/ }" -- "$typed")
            fi
            return 0
        fi
    done
    if [[ -z $command || $typed == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "${options[*]%%=*}" -- "$typed")
    fi
}

complete -o default -F _tacholog tacholog
