package guidetube.service.http.routes;

import guidetube.Text;
import guidetube.control.Ending;
import guidetube.control.RefusalCode;
import guidetube.procedure.CommandName;
import guidetube.procedure.NextCommand;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of the Refusals of openapi.yaml: why a command is not on offer. */
record RefusalView(
        RefusalCode cause,
        String reason,
        Map<String, Object> data,
        @Nullable CommandName next) {
    static Map<String, RefusalView> byCommand(Map<CommandName, Ending.Declined> refusals) {
        Map<String, RefusalView> views = new LinkedHashMap<>();
        refusals.forEach((name, refusal) -> views.put(
                Text.word(name),
                new RefusalView(
                        refusal.code(),
                        refusal.reason(),
                        refusal.data(),
                        NextCommand.after(refusal, refusals).orElse(null))));
        return views;
    }
}
