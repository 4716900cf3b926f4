# shellcheck shell=sh disable=SC2154
# What the checkout's ./a8jit and the release's bin/a8jit share. Each sets these to absolute paths, and calls launch:
#   lib       the folder of this file and of the JVM's argument files
#   jar       the program
#   examples  the folder of the examples' suite
#   programs  the folder of the examples' programs
#   cache     a folder for class-data archives that no other user can change, or nothing
# Start-up time counts, so the usual path starts as few processes as it can.

fail() {
    printf 'a8jit: %s\n' "$1" >&2
    exit 2
}

find_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
    else
        java=$(command -v java) || fail "Java is missing; install version 17 or later (Debian: apt install default-jre)"
    fi
    case $java in
        /*) ;;
        *) java=$PWD/$java ;;
    esac
}

# -fullversion answers without starting a JVM. An answer that cannot be understood is given the benefit of the doubt.
check_version() {
    version=$("$java" -fullversion 2>&1) || return 0
    version=${version#*version \"}
    case $version in
        [0-9][!0-9]* | 1[0-6][!0-9]*)
            fail "Java 17 or later is needed, and $java is ${version%%\"*}; JAVA_HOME chooses another"
            ;;
    esac
}

# A run of under 100,000 frames is over before HotSpot's optimising compiler pays. bin/a8jit.cmd has the same rule.
choose_compiler() {
    compiler=quick
    previous=
    for word in "$@"; do
        case $previous=$word in
            --frames=* | *=--frames=*) long=100000 ;;
            --seconds=* | *=--seconds=*) long=2000 ;;
            *) long= ;;
        esac
        amount=${word#*=}
        if [ -n "$long" ] && ! [ "${amount%%.*}" -lt "$long" ] 2>/dev/null; then compiler=optimising; fi
        previous=$word
    done
    compiler=${A8JIT_COMPILER:-$compiler}
    case $compiler in
        quick | optimising) ;;
        *) fail "A8JIT_COMPILER is $compiler; it can be quick or optimising" ;;
    esac
}

# Class-data sharing halves the start-up time. An archive suits one JVM and one jar in one place, so its name is a
# checksum of their paths, inodes, sizes and times of change.
name_archive() {
    archive=
    case $cache in
        '' | *:*) return ;;
    esac
    sum=$({ cd -P "${jar%/*}" && pwd && exec ls -Lcin "$java" "${jar##*/}"; } | cksum)
    archive=$cache/${sum%%[!0-9]*}.jsa
}

# Makes the archive from a short trial run. An empty one records that this JVM cannot, as when it has no base archive.
rehearse() {
    find "$cache" \( -name '*.jsa' -o -name 'rehearsal.*' \) -prune -mtime +30 -exec rm -rf {} +
    scratch=$(mktemp -d "$cache/rehearsal.XXXXXX") || return
    trap 'rm -rf "$scratch"; exit 130' HUP INT TERM
    # JDK 17 never compiles a method that was archived while it waited to be compiled, so none may be left waiting.
    if ! "$java" "@$lib/common.args" "@$lib/quick.args" -Xbatch -XX:ArchiveClassesAtExit="$scratch/new" -cp "$jar" \
        dev.a8jit.cli.Rehearsal "$examples/suite.toml" "$programs" "$scratch/out"; then
        rm -f "$scratch/new"
    fi
    [ -e "$scratch/new" ] || touch "$scratch/new"
    mv -f "$scratch/new" "$archive"
    rm -rf "$scratch"
    trap - HUP INT TERM
}

launch() {
    case $jar in
        *:*) fail "Java cannot load $jar, because its path has a colon; move the folder" ;;
    esac
    # Without a UTF-8 locale, Java cannot name files outside ASCII.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac
    find_java
    choose_compiler "$@"
    name_archive
    if [ ! -e "$archive" ]; then
        check_version
        if [ -n "$archive" ] && [ -w "$cache" ]; then rehearse </dev/null >/dev/null 2>&1 || :; fi
    fi
    [ -s "$archive" ] || archive=

    # The user's flags are split at spaces, but their stars are not for the shell.
    set -f
    # shellcheck disable=SC2086
    exec "$java" "@$lib/common.args" "@$lib/$compiler.args" ${archive:+"-XX:SharedArchiveFile=$archive"} \
        ${A8JIT_JAVA_OPTS:-} -cp "$jar" dev.a8jit.cli.Main "$@"
}
