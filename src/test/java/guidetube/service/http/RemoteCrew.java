package guidetube.service.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A manipulator and two pushers that speak the peers' handshake over HTTP, and work as fast as they are let. */
final class RemoteCrew implements AutoCloseable {
    private static final long EXCHANGE_NANOS = 8_000_000;

    /** A pusher with a probe and calibration groups. Lock the crew to read or set its fields. */
    static final class Pusher {
        final String guide;
        final List<String> permits = new ArrayList<>();
        String probeType = "bobbin";
        int probeSerial = 1;
        /** It is not ready once this is 0. */
        int runsLeft;

        boolean mayChangeProbe;
        int probeChanges;
        String restrictedTube = "";
        /** The next run stays in its tube. */
        boolean lingers;

        boolean inTube;
        boolean onStandard;
        String groupState = "none";
        private int group;
        private long serial;
        private String result = "null";

        private Pusher(String guide) {
            this.guide = guide;
        }

        private String report() {
            return "{'name':'crew','serial':" + serial + ",'clear':" + !(inTube || onStandard) + ",'standard':"
                    + onStandard
                    + ",'ready':" + (runsLeft > 0) + ",'result':" + result
                    + ",'probe':{'type':'" + probeType + "','serial':'" + guide + probeSerial + "'}"
                    + ",'group':{'label':'G" + group + "','state':'" + groupState + "'}}";
        }

        private void obey(JsonNode order) {
            if (order.get("serial").asLong() != serial) {
                serial = order.get("serial").asLong();
                result = "null";
            }
            if (order.hasNonNull("permit") && result.equals("null") && !inTube) {
                run(order.get("permit"));
            }
            String task = order.at("/request/task").asText();
            if (task.equals("close-group")) {
                groupState = "closed";
            } else if (task.equals("open-group") && runsLeft > 0 && !groupState.equals("open")) {
                group++;
                groupState = "open";
            } else if (task.equals("fit-probe")
                    && mayChangeProbe
                    && !order.at("/request/probe").asText().equals(probeType)) {
                probeType = order.at("/request/probe").asText();
                probeSerial++;
                probeChanges++;
            }
        }

        private void run(JsonNode permit) {
            String tube = permit.get("tube").asText();
            permits.add(tube + " " + permit.get("probe").asText() + " with " + probeType);
            inTube = lingers;
            if (!inTube) {
                runsLeft--;
                boolean stopped = tube.equals(restrictedTube) && probeType.equals("bobbin");
                result = "{'tube':'" + tube + "',"
                        + (stopped ? "'outcome':'restricted','extent':'TEH 03H'}" : "'outcome':'complete'}");
            }
        }
    }

    final Pusher a = new Pusher("primary");
    final Pusher b = new Pusher("secondary");

    private final Thread thread = new Thread(this::work, "remote-crew");
    private volatile boolean working = true;
    private Client service;
    private long moveSerial;
    private String place = "null";

    RemoteCrew(Client service) {
        this.service = service;
        thread.start();
    }

    /** A restarted service counts its orders afresh, and a probe that was in a tube has been withdrawn meanwhile. */
    synchronized void reportTo(Client restarted) {
        service = restarted;
        moveSerial = 0;
        for (Pusher pusher : List.of(a, b)) {
            pusher.serial = 0;
            pusher.result = "null";
            pusher.inTube = false;
            pusher.lingers = false;
        }
    }

    synchronized void set(Runnable change) {
        change.run();
    }

    @Override
    public void close() throws InterruptedException {
        working = false;
        thread.join();
    }

    private void work() {
        while (working) {
            exchange();
            LockSupport.parkNanos(EXCHANGE_NANOS);
        }
    }

    private synchronized void exchange() {
        JsonNode move = service.report(
                "manipulator", "{'name':'crew','serial':" + moveSerial + ",'moving':false,'at':" + place + "}");
        moveSerial = move.get("serial").asLong();
        if (move.hasNonNull("permit")) {
            place = "'" + move.at("/permit/tube").asText() + "'";
        }
        for (Pusher pusher : List.of(a, b)) {
            pusher.obey(service.report("pushers/" + pusher.guide, pusher.report()));
        }
    }
}
