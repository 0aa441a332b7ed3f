# The launcher's part for a release, whose folder may be read-only: keeps the class-data archive in the user's cache.

root=$(cd -P "$here/.." && pwd) || exit 2
jar=$root/lib/etude.jar
archive=

# An archive holds code, so it is kept only in a folder of the user's own. This also keeps `sudo` out of another's home.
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
    # Others can write here too, and may have taken the name.
    home=${TMPDIR:-/tmp}/etude-cache-$(id -u)
    [ -d "$home" ] || mkdir -m 700 "$home" 2>/dev/null
    [ ! -L "$home" ] && [ -d "$home" ] && claim "$home"
}

# An archive fits one JVM and one jar in one place. A JDK that is upgraded or switched has another inode. Every
# release's jar has the same time, so the JVM's own check might not notice a new one; its digest tells.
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

# A subshell, for its own traps. A run that finds another at this work goes ahead without an archive.
update() (
    begin_work
    try_lock && ! is_current && mkdir "$work" || exit 0
    if [ -t 2 ]; then
        echo "etude: preparing for quick starts; this happens only on first use" >&2
    fi
    {
        # Nothing else clears away those of former releases and JDKs. One that is still in use is made again.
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
