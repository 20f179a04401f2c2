package guidetube.service.http.routes;

import guidetube.service.http.transport.ClientLimits;
import guidetube.service.http.transport.Fields;
import guidetube.tubesheet.Choice;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Selection;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.TubeList;
import java.util.List;

/** Tube lists, into and out of the API. */
final class Lists {
    record Listed(TubeId tube, String probe, String extent, String note) {}

    record View(String name, String title, String generator, String leg, List<String> warnings, List<Listed> tubes) {}

    private Lists() {}

    static View view(TubeList list) {
        List<Listed> tubes = list.tubes().stream()
                .map(tube -> new Listed(tube.id(), tube.probe(), tube.extent(), tube.note()))
                .toList();
        return new View(list.name(), list.title(), list.generator(), list.leg(), list.warnings(), tubes);
    }

    static List<ListedTube> tubesIn(Fields body) {
        return body.objects("tubes", "tube", "probe", "extent", "note").stream()
                .map(tube -> new ListedTube(
                        tube.tube("tube"),
                        tube.textOrEmpty("probe", ClientLimits.JSON_BYTES),
                        tube.textOrEmpty("extent", ClientLimits.JSON_BYTES),
                        tube.textOrEmpty("note", ClientLimits.JSON_BYTES)))
                .toList();
    }

    static Choice choice(Fields given) {
        return new Choice(
                given.textOrEmpty("generator", ClientLimits.NAME_CHARS),
                given.textOrEmpty("leg", ClientLimits.NAME_CHARS),
                given.textOrEmpty("probe", ClientLimits.NAME_CHARS),
                given.textOrEmpty("worksheet", ClientLimits.NAME_CHARS),
                given.textOrEmpty("table", ClientLimits.NAME_CHARS),
                given.textOrEmpty("encoding", ClientLimits.NAME_CHARS));
    }

    static Selection selection(Fields body) {
        return new Selection(
                body.textOrEmpty("rows", ClientLimits.TEXT_CHARS),
                body.textOrEmpty("cols", ClientLimits.TEXT_CHARS),
                body.has("periphery") ? body.whole("periphery", 0, 1000) : 0,
                body.has("sample_percent") ? body.number("sample_percent") : 100,
                body.has("seed") ? body.whole("seed") : 1);
    }
}
