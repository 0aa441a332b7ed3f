# The launcher's part for a release, whose folder may be read-only: keeps the class-data archive in the user's cache.

root=$(cd -P "$here/.." && pwd) || exit 2
jar=$root/lib/etude.jar
archive=

# An archive holds code, so it is kept only in a folder that the user owns. This also stops a run under `sudo` from
# writing to another user's home folder.
claim() {
    case $1 in /*) ;; *) return 1 ;; esac
    nearest=$1
    until [ -e "$nearest/." ]; do nearest=${nearest%/*}; done
    [ -O "$nearest/." ] && [ -w "$nearest/." ] || return
    [ -d "$1" ] || (umask 077 && mkdir -p "$1") 2>/dev/null
}

find_cache() {
    case ${XDG_CACHE_HOME:-} in
        /*) home=$XDG_CACHE_HOME/etude ;;
        *) home=${HOME:+$HOME/.cache/etude} ;;
    esac
    claim "$home" && return
    # Other users can write here too, and may already have created a file with this name.
    home=${TMPDIR:-/tmp}/etude-cache-$(id -u)
    [ -d "$home" ] || mkdir -m 700 "$home" 2>/dev/null
    [ ! -L "$home" ] && [ -d "$home" ] && claim "$home"
}

# An archive fits one JVM and one jar in one place. A JDK that is upgraded or switched has another inode. Every
# release's jar has the same time, so the JVM's own check might miss a new one. The jar's digest detects it.
name_archive() {
    read -r digest _ <"$jar.sha256"
    key=$({ echo "$digest" && ls -Li "$(command -v "$java")" "$jar"; } | cksum)
    archive=$home/classes-${key%% *}/etude.jsa
}

# The archive is given the time of its jar, since the JVM refuses it once that changes.
# An empty one records a failure, which is not tried again for a day.
is_current() {
    [ -f "$archive" ] && [ ! "$archive" -nt "$jar" ] && [ ! "$archive" -ot "$jar" ] &&
        { [ -s "$archive" ] || [ -z "$(find "$archive" -ctime +0)" ]; }
}

# This runs in a subshell, so that it has its own traps. If another run holds the lock, this one starts with no archive.
update() (
    begin_work
    try_lock && ! is_current && mkdir "$work" || exit 0
    if [ -t 2 ]; then
        echo "etude: preparing for quick starts; this happens only on first use" >&2
    fi
    {
        # Remove the archives of former releases and JDKs. One that is still in use will be made again.
        find "$home/" -maxdepth 1 -name 'classes-*' -ctime +30 -exec rm -rf {} +
        mkdir -p "${archive%/*}"
        build_archive || { rm -f "$work/archive" && true >"$work/archive"; }
        touch -r "$jar" "$work/archive" && mv -f "$work/archive" "$archive"
    } >/dev/null 2>&1
    exit 0
)

prepare() {
    [ -r "$jar" ] && [ -r "$jar.sha256" ] || die "$root/lib is incomplete or unreadable; install Etude again"
    find_cache || return 0
    name_archive
    is_current || update
}
