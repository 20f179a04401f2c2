package guidetube.service.http.routes;

import guidetube.application.ControlLease;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.ApiRequest;
import guidetube.service.http.transport.ClientLimits;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import io.vertx.core.Future;

/** Routes that take a file. It is held in memory, so only the operator may send one, and only a few at a time. */
final class Uploads {
    interface FileRoute {
        Future<Reply> accept(ApiRequest request, String fileName, byte[] file);
    }

    private final Routes routes;
    private final ControlLease control;
    private int underWay;

    Uploads(Routes routes, ControlLease control) {
        this.routes = routes;
        this.control = control;
    }

    void route(String name, FileRoute route) {
        routes.file(
                name,
                this::admit,
                request -> route.accept(
                        request,
                        request.parameters().text("name", ClientLimits.TITLE_CHARS),
                        request.body().getBytes()));
    }

    private void admit(ApiRequest request) {
        control.require(request.lease());
        if (underWay >= ClientLimits.UPLOADS) {
            throw Code.BUSY.because("other files are still being read");
        }
        underWay++;
        request.whenFinished(() -> underWay--);
    }
}
