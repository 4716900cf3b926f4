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

# Without a UTF-8 locale, Java cannot name files outside ASCII, and one setting that names a locale which is not
# installed costs it the whole locale. Only a locale with another encoding is worth keeping, if it works.
choose_locale() {
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) ;;
        *[Uu][Tt][Ff]-8* | *[Uu][Tt][Ff]8*)
            # On macOS, which has no /proc, Java's file names are always UTF-8.
            [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ] || { [ -d /proc ] && locale_fails; } ||
                return 0
            ;;
        *) locale_fails || return 0 ;;
    esac
    export LC_ALL=C.UTF-8
}

locale_fails() {
    [ -n "$(locale 2>&1 >/dev/null)" ]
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

# A version manager's shim stays the same file whichever Java it starts, and so does macOS's /usr/bin/java.
is_shim() {
    [ ! -e "${java%/*}/../lib/modules" ] || return 1
    case $java in
        */shims/*) return 0 ;;
        /usr/bin/java) [ ! -e /usr/libexec/java_home ] || return 0 ;;
    esac
    first_line=
    { IFS= read -r first_line <"$java"; } 2>/dev/null || :
    case $first_line in
        '#!'*) return 0 ;;
        *) return 1 ;;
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
# checksum of their paths, inodes, sizes and times of change. The same subshell tells the limit on memory.
name_archive() {
    archive=
    memory=
    case $cache in
        '' | *:*) return ;;
    esac
    sum=$({
        if is_shim; then "$java" -fullversion 2>&1 </dev/null || :; fi
        cd -P "${jar%/*}" && pwd && exec ls -Lcin "$java" "${jar##*/}"
    } | cksum && {
        # shellcheck disable=SC3045
        ulimit -v 2>/dev/null || :
    })
    archive=$cache/${sum%%[!0-9]*}.jsa
    memory=${sum##*[!0-9a-z]}
}

# Page faults are a good part of a short run, and where Linux gives huge pages on request there are far fewer.
choose_pages() {
    pages=
    { read -r policy </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || return 0
    case $policy in
        *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;;
    esac
}

# shellcheck disable=SC2086
starts() {
    complaint=$("$java" "@$lib/common.args" "@$lib/$compiler.args" $pages $collector ${A8JIT_JAVA_OPTS:-} -cp "$jar" \
        --dry-run dev.a8jit.cli.Main 2>&1 </dev/null)
}

# A JVM that cannot start ends with status 1, which would mean a failed test. So it is tried first, unless it last
# started with these very flags. If the user's flags choose a collector, it starts only with ours switched off.
check_start() {
    flags="$memory|${JAVA_TOOL_OPTIONS:-}|${JDK_JAVA_OPTIONS:-}|${_JAVA_OPTIONS:-}|${A8JIT_JAVA_OPTS:-}"
    note=${archive:+${archive%.jsa}.flags}
    if [ -f "$note" ] && { read -r collector && IFS= read -r tried; } <"$note" && [ "$tried" = "$flags" ]; then
        return
    fi
    collector=
    if ! starts; then
        collector=-XX:-UseSerialGC
        starts || fail "$java cannot start; it says:
$complaint"
    fi
    if [ -n "$note" ]; then { printf '%s\n' "$collector" "$flags" >"$note"; } 2>/dev/null || :; fi
}

# Makes the archive from the classes that a short trial run loads. An empty one records that this JVM cannot. Unlike
# an archive that is written at exit, this kind takes in old class files, such as ASM's, and needs no base archive.
rehearse() {
    find "$cache" \( -name '*.jsa' -o -name '*.flags' -o -name 'rehearsal.*' \) -prune -mtime +30 -exec rm -rf {} +
    scratch=$(mktemp -d "$cache/rehearsal.XXXXXX") || return
    trap 'rm -rf "$scratch"; exit 130' HUP INT TERM
    # The archive outlasts the user's flags, so it is made without them.
    if ! (unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS &&
        "$java" "@$lib/common.args" "@$lib/quick.args" -XX:DumpLoadedClassList="$scratch/classes" \
            -cp "$jar" dev.a8jit.cli.Rehearsal "$examples/suite.toml" "$programs" "$scratch/out" &&
        exec "$java" "@$lib/common.args" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" \
            -XX:SharedArchiveFile="$scratch/new" -cp "$jar"); then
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
    choose_locale
    find_java
    choose_compiler "$@"
    choose_pages
    name_archive
    [ -e "$archive" ] || check_version
    # The user's flags are split at spaces, but their stars are not for the shell.
    set -f
    check_start
    if [ -n "$archive" ] && [ ! -e "$archive" ] && [ -w "$cache" ]; then rehearse </dev/null >/dev/null 2>&1 || :; fi
    [ -s "$archive" ] || archive=

    # shellcheck disable=SC2086
    exec "$java" "@$lib/common.args" "@$lib/$compiler.args" ${archive:+"-XX:SharedArchiveFile=$archive"} $pages \
        $collector ${A8JIT_JAVA_OPTS:-} -cp "$jar" dev.a8jit.cli.Main "$@"
}
