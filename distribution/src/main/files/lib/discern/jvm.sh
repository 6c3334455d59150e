# Chooses the JVM, its options and its class archive for the installation in $home.
# Sets java, launcher, jvm_options and shared_archive.

launcher=$home/lib/discern/launcher.jar

if [ -n "${JAVA_HOME-}" ]; then
  java=$JAVA_HOME/bin/java
  if [ ! -x "$java" ]; then
    echo "discern: JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or later, or unset it." >&2
    exit 1
  fi
elif ! java=$(command -v java); then
  echo "discern: there is no java on the PATH. Install Java 17 or later, or set JAVA_HOME." >&2
  exit 1
fi

# The JVM encodes file names by the locale, and no option overrides that.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | ASCII) export LC_ALL=C.UTF-8 ;;
esac

# The JVM logs to standard output by default, where it would spoil a result. An archive that does
# not fit is no cause for a warning. Felix 7 needs sun.misc.Unsafe, of which Java 24 warns.
jvm_options="-Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:+DisplayVMOutputToStderr
  -XX:-UsePerfData -XX:MaxRAMPercentage=60 -Dsun.misc.unsafe.memory.access=allow"

# At its usual thresholds the optimising compiler spends a core on code that runs only at the start.
jvm_options="$jvm_options -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
# A small table is solved while its loops are still interpreted, unless the quick compiler starts sooner.
jvm_options="$jvm_options -XX:Tier3BackEdgeThreshold=4000 -XX:Tier3CompileThreshold=700
  -XX:Tier3MinInvocationThreshold=10 -XX:Tier0BackedgeNotifyFreqLog=8"

# The serial collector starts fastest and leaves the cores to the solver. The JVM refuses two.
user_options="${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"
collector=-XX:+UseSerialGC
set -f
for option in $user_options; do
  case $option in
    -XX:+UseSerialGC | -XX:+UseParallelGC | -XX:+UseG1GC | -XX:+UseZGC | -XX:+UseShenandoahGC | -XX:+UseEpsilonGC)
      collector= ;;
  esac
done
set +f
jvm_options="$jvm_options $collector"

# An archive of parsed classes (AppCDS) shortens the start. It fits one JVM and one build, so
# its name is a checksum of their paths and then one of their inodes, sizes and times.
cache=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}
archive= shared_archive=
case "$cache $user_options" in
  *-Xshare:* | *SharedArchive* | *ArchiveClassesAtExit* | *-XX:AOT*) ;;
  /*)
    cache=$cache/discern
    place=$(printf '%s\n' "$java" "$home" | cksum)
    build=$(LC_ALL=C TZ=UTC0 ls -Llni -- "$java" "$launcher" | cksum)
    archive=$cache/${place%% *}-${build%% *}.jsa
    if [ -s "$archive" ]; then
      shared_archive=$archive
    fi
    ;;
esac

archive_is_wanted() {
  [ -n "$archive" ] && [ ! -e "$archive" ]
}

# Runs the main job on a small synthetic table and archives the classes that it loaded.
# The archive appears whole or not at all; an empty one records that this JVM cannot write any.
write_archive() (
  umask 077
  mkdir -p "$cache" || exit
  find "$cache" -name '*.jsa.part' -prune -mmin +10 -exec rm -rf {} +
  part=$archive.part
  mkdir "$part" || exit
  trap 'rm -rf "$part"' EXIT
  trap 'exit 1' HUP INT TERM
  cd "$part" || exit
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  nice "$java" $jvm_options -XX:ArchiveClassesAtExit=classes "-Djava.io.tmpdir=$part" -jar "$launcher" \
    select "$home/lib/discern/warm-up.csv" --time-limit 5 --output result.json
  case $? in
    0) [ -e classes ] || : >classes ;;
    1 | 2) : >classes ;;
    *) exit ;;
  esac
  find "$cache" -type f \( -name "${place%% *}-*.jsa" -o -name '*.jsa' -mtime +30 \) -exec rm -f {} +
  mv -f classes "$archive"
)
