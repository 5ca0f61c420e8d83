# Shared by the launchers: builds a module if its sources have changed, and runs its main class.
# The caller sets root, module and main, and may set examples to a folder of more classes.

build_if_changed() {
  stamp="$root/$module/target/built"
  if [ -f "$stamp" ] && [ -f "$root/$module/target/classpath" ] && [ "$(cat "$stamp")" = "$root" ] &&
    [ -z "$(cd "$root" && find pom.xml gjsp-* "$module" -name target -prune -o \
      \( -name pom.xml -o -path '*/src/main/*' \) -newer "$stamp" -print | head -n 1)" ]; then
    return
  fi
  if ! command -v mvn >/dev/null; then
    echo "gjsp: the first run needs Maven to build; install it, and put mvn on the PATH" >&2
    exit 2
  fi
  echo "gjsp: building $module" >&2
  if ! log=$(cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip=true -pl "$module" -am package 2>&1 </dev/null); then
    printf '%s\n' "$log" >&2
    exit 70
  fi
  echo "$root" >"$stamp"
}

launch() {
  build_if_changed
  # In the C locale, Java 17 cannot open a file whose name is not ASCII.
  case "${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}" in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  terminal=false
  if [ -t 2 ]; then terminal=true; fi
  # A batch run has no use for short pauses, and this collector costs it the least time.
  collector=-XX:+UseParallelGC
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in *+Use*GC*) collector= ;; esac
  # JAVA_OPTS is a list of words, so it is not quoted.
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" --enable-native-access=ALL-UNNAMED $collector -Dgjsp.terminal=$terminal \
    "-XX:CompileCommandFile=$root/.mvn/compile-commands" ${JAVA_OPTS:-} \
    -cp "${examples:+$examples:}$root/$module/target/classes:$(cat "$root/$module/target/classpath")" "$main" "$@"
}
