package provider

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// handler returns nil, plain bytes, a blob.Section to send and close, or a message for RLP.
type handler func(*request) (reply any, err error)

type route struct {
	method, path string
	who          access
	handle       handler
}

func (r route) name() string { return r.method + " " + strings.TrimPrefix(r.path, "/vaults/{vault}") }

func (s *Server) routes() []route {
	const vault = "/vaults/{vault}"
	return []route{
		{http.MethodPost, "/vaults", forTenants, s.register},
		{http.MethodGet, vault + "/params", forAuditors, s.getParams},
		{http.MethodPut, vault + "/params", forAuditors, s.putParams},
		{http.MethodPut, vault + "/packs/{leaf}", forAuditors, s.putPack},
		{http.MethodPatch, vault + "/packs/{leaf}", forAuditors, s.mend},
		{http.MethodGet, vault + "/packs/{root}", forAuditors | forHolders, s.read},
		{http.MethodGet, vault + "/hashes/{leaf}", forAuditors, s.getHashes},
		{http.MethodGet, vault + "/suspects/{leaf}", forAuditors, s.suspects},
		{http.MethodGet, vault + "/tags/{leaf}", forAuditors, s.getTags},
		{http.MethodPut, vault + "/tags/{leaf}", forAuditors, s.putTags},
		{http.MethodPost, vault + "/holds", forAuditors, s.holds},
		{http.MethodPost, vault + "/renumber", forOwner, s.renumber},
		{http.MethodPost, vault + "/commands", forOwner, s.countersign},
		{http.MethodGet, vault + "/manifests/{root}", forAuditors, s.getManifest},
		{http.MethodPut, vault + "/manifests/{root}", forAuditors, s.putManifest},
		{http.MethodPost, vault + "/manifests/{root}/proofs", forAuditors, s.proveState},
		{http.MethodPost, vault + "/manifests/{root}/witnesses", forAuditors, s.witnesses},
		{http.MethodPost, vault + "/proofs", forAuditors, s.provePieces},
		{http.MethodGet, vault + "/grants", forOwner, s.listGrants},
		{http.MethodPut, vault + "/grants/{grant}", forOwner, s.putGrant},
		{http.MethodGet, vault + "/grants/{grant}", forHolders, s.getGrant},
		{http.MethodDelete, vault + "/grants/{grant}", forOwner, s.deleteGrant},
		{http.MethodPost, vault + "/collect", forOwner, s.collectNow},
	}
}

func (s *Server) handler() http.Handler {
	mux := http.NewServeMux()
	for _, route := range s.routes() {
		mux.Handle(route.method+" "+api.Prefix+route.path, s.serve(route))
	}
	mux.HandleFunc("GET "+api.Prefix+"/info", func(w http.ResponseWriter, _ *http.Request) { writeJSON(w, http.StatusOK, s.info()) })
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { writeJSON(w, http.StatusOK, health{OK: true}) })
	mux.HandleFunc("GET /readyz", s.monitor.serveReadiness)
	mux.Handle("GET /metrics", s.metrics.handler(s.monitor))
	mux.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) {
		writeJSON(w, http.StatusNotFound, api.Errorf(api.CodeRefused, "this Holdfast provider has no such route: it speaks version %d, under %s", api.Version, api.Prefix))
	})
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set(api.ProviderHeader, strconv.Itoa(api.Version))
		// Deadlines fail only with the connection. These two hold until a handler moves them.
		control, deadline := http.NewResponseController(w), time.Now().Add(s.config.Patience)
		_ = control.SetWriteDeadline(deadline)
		if r.ContentLength != 0 {
			_ = control.SetReadDeadline(deadline)
		}
		mux.ServeHTTP(w, r)
	})
}

func (s *Server) serve(route route) http.HandlerFunc {
	name := route.name()
	return func(w http.ResponseWriter, incoming *http.Request) {
		began := time.Now()
		r := &request{Request: incoming, control: http.NewResponseController(w), patience: s.config.Patience}
		defer r.finish()
		var reply any
		err := s.authorise(r, route.who)
		if err == nil {
			reply, err = route.handle(r)
		}
		if r.drained {
			s.metrics.received.Add(float64(r.ContentLength))
		} else if r.ContentLength != 0 {
			w.Header().Set("Connection", "close") // or the refusal would wait for the body
		}
		var section blob.Section
		if err == nil {
			section, err = encodeReply(reply)
		}
		_ = r.control.SetWriteDeadline(time.Now().Add(r.patience * time.Duration(1+section.Size/readStep)))
		result := resultOK
		if err != nil {
			refusal := s.explain(r, err)
			result = string(refusal.Code)
			writeJSON(w, refusal.Status(), refusal)
		} else {
			s.metrics.sent.Add(float64(writeSection(w, section)))
		}
		s.metrics.requests.WithLabelValues(name, result).Inc()
		s.metrics.requestSeconds.WithLabelValues(name).Observe(time.Since(began).Seconds())
	}
}

func encodeReply(reply any) (section blob.Section, err error) {
	var body []byte
	switch reply := reply.(type) {
	case blob.Section:
		return reply, nil
	case nil:
	case []byte:
		body = reply
	default:
		body, err = rlp.EncodeToBytes(reply)
	}
	return blob.Section{Reader: bytes.NewReader(body), Closer: http.NoBody, Size: int64(len(body))}, err
}

// writeSection can't report a failure: the client sees a reply that is short of its length.
func writeSection(w http.ResponseWriter, section blob.Section) int64 {
	defer func() { _ = section.Close() }()
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("Content-Length", strconv.FormatInt(section.Size, 10))
	sent, _ := io.Copy(w, section.Reader)
	return sent
}

func writeJSON(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // the client has gone
}

// explain turns an error into what the client may know. The provider's own failures are
// logged, since their text can hold its paths and its node's URL.
func (s *Server) explain(r *request, err error) *api.Error {
	var refusal *api.Error
	switch {
	case errors.Is(err, blob.ErrAway): // whatever else went wrong may follow from that
	case errors.As(err, &refusal):
		return refusal
	case errors.Is(err, audit.ErrBadTags):
		return api.Errorf(api.CodeRefused, "%v", err)
	case errors.Is(err, blob.ErrNotFound):
		return api.Errorf(api.CodeNotFound, "%v", err)
	case r.Context().Err() != nil:
		return api.Errorf(api.CodeUnavailable, "the request was cut short")
	}
	s.log.Error().Err(err).Str("route", r.Pattern).Msg("a request failed")
	s.monitor.alert()
	var errno syscall.Errno
	switch known := problemOf(err); {
	case errors.Is(err, blob.ErrFull):
		return api.Errorf(api.CodeFull, "its disk is full, and it has stored none of this request: ask its operator to make room, then try again")
	case known != nil:
		return api.Errorf(api.CodeUnavailable, "%s: try again, or ask its operator", known.refusal)
	case errors.As(err, &errno):
		return api.Errorf(api.CodeUnavailable, "its store failed (%v): try again, or ask its operator", errno)
	}
	return api.Errorf(api.CodeUnavailable, "its store failed: try again, or ask its operator")
}
