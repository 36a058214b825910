package faults

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"testing"
)

// exchange is one request on its way through a relay.
type exchange struct {
	*http.Request
	body    []byte
	backend *service
}

// reply is a backend's whole answer.
type reply struct {
	status int
	header http.Header
	body   []byte
}

// handler answers in a backend's place.
type handler func(http.ResponseWriter, *exchange)

// relay starts a reverse proxy, whose URL outlives the restarts of its backend.
func relay(t testing.TB, backend *service, handle handler) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body := bytes.NewBuffer(make([]byte, 0, max(r.ContentLength, 0)+bytes.MinRead))
		if _, err := body.ReadFrom(r.Body); err != nil {
			hangUp()
		}
		handle(w, &exchange{r, body.Bytes(), backend})
	}))
	t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	return server.URL
}

// hangUp drops the connection, as a dead server does.
func hangUp() { panic(http.ErrAbortHandler) }

func honest(w http.ResponseWriter, x *exchange) { x.forward().send(w) }

var backends = &http.Transport{MaxIdleConnsPerHost: 64, DisableCompression: true}

func (x *exchange) forward() reply {
	request, err := http.NewRequestWithContext(x.Context(), x.Method, x.backend.url()+x.RequestURI, bytes.NewReader(x.body))
	if err != nil {
		hangUp()
	}
	request.Header = x.Header.Clone()
	response, err := backends.RoundTrip(request)
	if err != nil {
		hangUp()
	}
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		hangUp()
	}
	return reply{response.StatusCode, response.Header, body}
}

func (r reply) send(w http.ResponseWriter) {
	maps.Copy(w.Header(), r.header)
	w.Header().Set("Content-Length", strconv.Itoa(len(r.body)))
	w.WriteHeader(r.status)
	_, _ = w.Write(r.body) // The client may have been killed.
}

// route names the request: "PUT packs" at the provider, or the method at the chain.
func (x *exchange) route() string {
	parts := strings.Split(x.URL.Path, "/")
	switch {
	case len(parts) > 4:
		// Below /v1/vaults/ID, nouns and their arguments alternate.
		return x.Method + " " + parts[(len(parts)-1)/2*2]
	case len(parts) > 2 && parts[2] == "sources":
		return x.Method + " " + x.lastSegment()
	case len(parts) > 2:
		return x.Method + " " + parts[2]
	}
	var call struct{ Method string }
	_ = json.Unmarshal(x.body, &call) // A batch stays nameless.
	return call.Method
}

// lastSegment is the root, leaf or grant that the request is about.
func (x *exchange) lastSegment() string { return x.URL.Path[strings.LastIndex(x.URL.Path, "/")+1:] }
