# The JVM's flags for a command, for both ./guidetube and the bundle's launcher. docs/performance.md has the figures.
java_flags() {
    # The serial collector keeps the heap close to what is in use.
    echo -XX:+UseSerialGC -Xms64m
    case $1 in
        # These end, or wait for the tool, before the optimising compiler has repaid its own work.
        scan | calibrate | plan | report) echo -XX:TieredStopAtLevel=1 ;;
        # The service needs that compiler, for TLS among other things. Less inlining cuts its work during the start.
        serve) echo -XX:InlineSmallCode=600 -XX:FreqInlineSize=120 ;;
    esac
}
