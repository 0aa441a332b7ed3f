# The launcher's part for a checkout: builds Etude if the sources have changed.
#
# The build goes to target/launcher, separate from what `mvn verify` compiles. When nothing has changed, the only
# extra process that starts is `find`.

root=$here
home=$root/target/launcher
jar=$home/etude.jar
archive=$home/etude.jsa
stamp=$home/stamp

# The stamp file has the time at which the last build started, and names the JVM and the jar that the archive is for.
# Deleting or replacing a file changes its folder's time, which reveals both a removed source and an upgraded JDK.
is_current() {
    [ -f "$jar" ] && [ -f "$stamp" ] &&
        { IFS= read -r stamped_java && IFS= read -r stamped_jar && IFS= read -r stamped_jdk; } <"$stamp" &&
        [ "$stamped_java" = "$java" ] && [ "$stamped_jar" -ef "$jar" ] && [ ! "$stamped_jdk/bin" -nt "$stamp" ] &&
        [ -z "$(find "$root/pom.xml" "$root/src/main" "$root/conformance" "$root/examples" -newer "$stamp")" ]
}

new_stamp() {
    jdk=$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')
    printf '%s\n' "$java" "$jar" "$jdk"
}

wait_for_lock() {
    waited=0
    until try_lock || [ "$waited" -ge 300 ]; do
        sleep 1
        waited=$((waited + 1))
    done
}

# A newer time means only that the sources may have changed. This checksum shows whether they have.
fingerprint() {
    find pom.xml src/main conformance examples -type f -exec cksum {} + | sort | cksum
}

jar_has_sources() {
    [ -f "$jar" ] && [ "$1" = "$(cat "$home/fingerprint" 2>/dev/null)" ]
}

# These are the steps of `mvn package` that make the jar. Maven would fetch the tests' libraries to run the last one.
run_build() {
    mvn -B -q -Dquick -Detude.buildDirectory="$work" compile jar:jar shade:shade &&
        "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$work/etude.jar" etude.tools.desugar.Desugar "$work/etude.jar"
}

build_jar() {
    command -v mvn >/dev/null ||
        die "the first run builds Etude, and there is no \`mvn\` on the PATH; install Maven (Debian: apt install maven)"
    if [ -t 2 ]; then
        echo "etude: building; this happens only on first use and after a change to the sources" >&2
    fi
    if ! run_build >"$work/log" 2>&1; then
        cat "$work/log" >&2
        die "the build failed with the log above; it needs a JDK 17 or later, and the network on first use"
    fi
    rm -f "$archive" "$home/fingerprint"
    mv -f "$work/etude.jar" "$jar" || exit 2
}

archive_fits() {
    "$java" -Xshare:on -XX:SharedArchiveFile="$archive" -Xbootclasspath/a:"$jar" -cp "$jar" -version
}

# This runs in a subshell, so that it has its own working folder and traps.
update() (
    cd "$root" || exit 2
    if ! { mkdir -p "$home" 2>/dev/null && [ -w "$home" ]; }; then
        jar_has_sources "$(fingerprint)" && exit 0
        die "cannot build in $home; use a copy of Etude that you can write to"
    fi
    begin_work
    wait_for_lock
    is_current && exit 0

    mkdir "$work" && new_stamp >"$work/stamp" || exit 2
    sources=$(fingerprint)
    if ! jar_has_sources "$sources"; then
        build_jar
        echo "$sources" >"$home/fingerprint"
    fi
    { archive_fits || { rm -f "$archive" && build_archive && mv -f "$work/archive" "$archive"; }; } >/dev/null 2>&1
    mv -f "$work/stamp" "$stamp"
)

prepare() {
    is_current || update
}
