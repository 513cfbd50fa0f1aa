package allot.testing;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** A caller on a bare socket, who can stop sending or reading at any point, as no HTTP client will. */
public record RawCaller(Socket socket) implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 120_000;

    /** Sends the head of a request by the admin, and as much of its body as is given. */
    public static RawCaller start(Service service, String request, int length, byte[] sent) throws IOException {
        URI address = URI.create(service.url());
        Socket socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.connect(new InetSocketAddress(address.getHost(), address.getPort()));
        String head = request + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + Http.ADMIN_TOKEN
                + "\r\nContent-Type: application/json\r\nContent-Length: " + length + "\r\n\r\n";
        socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
        socket.getOutputStream().write(sent);
        return new RawCaller(socket);
    }

    public int status() throws IOException {
        String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), StandardCharsets.UTF_8);
        return Integer.parseInt(start.substring("HTTP/1.1 ".length()));
    }

    /** Returns only once the service has closed the connection. */
    public String rest() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
