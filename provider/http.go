package provider

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"log"
	"net"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/s3client"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/monitor"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	maxConnections = 2048
	maxHeaderBytes = 8 << 10
	// idleTimeout is longer than the client's, so that the client is the one to hang up.
	idleTimeout = 90 * time.Second
	resultOK    = "ok"
	vaultPath   = "/vaults/{vault}"
)

// route is one signed call of the API.
type route struct {
	method, path string
	audience     access.Audience
	// handle returns nil, plain bytes, a blob.Section to send and close, or a message for RLP.
	handle func(*access.Request) (reply any, err error)
}

// frontend has each request authorised, bounds how long and how many clients may stay, and turns
// results into replies. It does not know what any route does.
type frontend struct {
	config  Config
	chains  vaults.Chains
	routes  []route
	gate    *access.Gate
	monitor *monitor.Monitor
	metrics *monitor.Metrics

	connections atomic.Int64
	unused      sync.Map // the connections that have sent no request
}

// server makes an HTTP server whose requests end with ctx.
func (f *frontend) server(ctx context.Context) *http.Server {
	server := &http.Server{
		Handler:           f.handler(),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: f.config.Patience,
		IdleTimeout:       idleTimeout,
		MaxHeaderBytes:    maxHeaderBytes,
		ConnState:         f.track,
		ErrorLog:          log.New(debugWriter{f.config.Log}, "", 0),
	}
	// Shutdown would wait five seconds for connections that a client opened and never used.
	server.RegisterOnShutdown(func() {
		for conn := range f.unused.Range {
			_ = conn.(net.Conn).Close()
		}
	})
	return server
}

func (f *frontend) handler() http.Handler {
	mux := http.NewServeMux()
	for _, route := range f.routes {
		mux.Handle(route.method+" "+api.Prefix+route.path, f.serve(route))
	}
	mux.HandleFunc("GET "+api.Prefix+"/info", func(w http.ResponseWriter, _ *http.Request) { writeJSON(w, http.StatusOK, f.info()) })
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { writeJSON(w, http.StatusOK, health{OK: true}) })
	mux.HandleFunc("GET /readyz", f.serveReadiness)
	mux.Handle("GET /metrics", f.metrics)
	mux.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) {
		writeJSON(w, http.StatusNotFound, api.Refusef("this Holdfast provider has no such route: it speaks version %d, under %s", api.Version, api.Prefix))
	})
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set(api.ProviderHeader, strconv.Itoa(api.Version))
		// Deadlines fail only with the connection. These two hold until a handler moves them.
		control, deadline := http.NewResponseController(w), time.Now().Add(f.config.Patience)
		_ = control.SetWriteDeadline(deadline)
		if r.ContentLength != 0 {
			_ = control.SetReadDeadline(deadline)
		}
		mux.ServeHTTP(w, r)
	})
}

func (f *frontend) info() api.Info {
	limits, domain := f.config.Limits, f.chains[0].Client.Domain()
	var contracts []common.Address
	if len(f.chains) > 1 {
		for _, chain := range f.chains {
			contracts = append(contracts, chain.Contract())
		}
	}
	return api.Info{
		Version: api.Version, Provider: f.config.Chain.Address(), ChainID: domain.ChainID, Contract: domain.Contract, Contracts: contracts,
		Session: f.gate.Session(), Time: time.Now().Unix(),
		Limits: api.Limits{
			MinWindowSeconds:   uint64(limits.MinWindow.Seconds()),
			MinIntervalSeconds: uint64(limits.MinInterval.Seconds()),
			MaxNoticeSeconds:   uint64(limits.MaxNotice.Seconds()),
			MaxLockSeconds:     uint64(limits.MaxLock.Seconds()),
			MaxSamples:         uint64(limits.MaxSamples),
			GraceSeconds:       uint64(f.config.Grace.Seconds()),
			RequestsPerSecond:  uint64(limits.RequestsPerSecond),
			MaxPackBlocks:      storage.MaxPackBlocks,
			MaxPacks:           packlist.MaxPacks,
			MaxGrantBytes:      api.MaxGrantBytes,
		},
	}
}

type health struct {
	OK      bool   `json:"ok"`
	Problem string `json:"problem,omitempty"`
	// Causes are the problems' names, as in the metrics.
	Causes []string `json:"causes,omitempty"`
}

func (f *frontend) serveReadiness(w http.ResponseWriter, r *http.Request) {
	var names, texts []string
	status := http.StatusOK
	for _, p := range f.monitor.Problems(context.WithoutCancel(r.Context())) {
		names, texts, status = append(names, p.Name), append(texts, p.Text), http.StatusServiceUnavailable
	}
	writeJSON(w, status, health{len(names) == 0, strings.Join(texts, "; "), names})
}

func (f *frontend) serve(route route) http.HandlerFunc {
	name := route.method + " " + strings.TrimPrefix(route.path, vaultPath)
	seconds := f.metrics.RequestSeconds.WithLabelValues(name)
	// Prometheus would not see the first step of a series that started at 1.
	for _, result := range append(api.Codes(), resultOK) {
		f.metrics.Requests.WithLabelValues(name, string(result))
	}
	return func(w http.ResponseWriter, incoming *http.Request) {
		began := time.Now()
		r := &access.Request{Request: incoming, Control: http.NewResponseController(w), Patience: f.config.Patience}
		defer r.Finish()
		var reply any
		err := f.gate.Authorise(r, route.audience)
		if err == nil {
			reply, err = route.handle(r)
		}
		if r.Drained {
			f.metrics.Received.Add(float64(r.ContentLength))
		} else if r.ContentLength != 0 {
			w.Header().Set("Connection", "close") // or the refusal would wait for the body
		}
		var section blob.Section
		if err == nil {
			section, err = encodeReply(reply)
		}
		_ = r.Control.SetWriteDeadline(time.Now().Add(f.config.Patience * time.Duration(1+section.Size/access.ReadStep)))
		result := resultOK
		if err != nil {
			told := f.explain(incoming, r.Disclose(err))
			result = string(told.Code)
			writeJSON(w, told.Status(), told)
		} else {
			f.metrics.Sent.Add(float64(writeSection(w, section)))
		}
		f.metrics.Requests.WithLabelValues(name, result).Inc()
		seconds.Observe(time.Since(began).Seconds())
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
func (f *frontend) explain(r *http.Request, err error) *api.Error {
	var refused *api.Error
	switch {
	case errors.Is(err, blob.ErrAway): // whatever else went wrong may follow from that
	case errors.As(err, &refused):
		return refused
	case errors.Is(err, audit.ErrBadTags):
		return api.Errorf(api.CodeRefused, "%v", err)
	case errors.Is(err, blob.ErrNotFound):
		return api.Errorf(api.CodeNotFound, "%v", err)
	case r.Context().Err() != nil:
		return api.Errorf(api.CodeUnavailable, "the request was cut short")
	}
	f.config.Log.Error().Err(err).Str("route", r.Pattern).Msg("a request failed")
	f.monitor.CheckSoon()
	var errno syscall.Errno
	switch known := monitor.ProblemOf(err); {
	case errors.Is(err, blob.ErrFull):
		return api.Errorf(api.CodeFull, "its disk is full, and it has stored none of this request: ask its operator to make room, then try again")
	case s3client.ProxyLimit(err) != "":
		return api.Errorf(api.CodeTooLarge, "its store failed: %s", s3client.ProxyLimit(err))
	case known != nil:
		return api.Errorf(api.CodeUnavailable, "%s: try again, or ask its operator", known.Refusal)
	case errors.As(err, &errno):
		return api.Errorf(api.CodeUnavailable, "its store failed (%v): try again, or ask its operator", errno)
	}
	return api.Errorf(api.CodeUnavailable, "its store failed: try again, or ask its operator")
}

func (f *frontend) track(conn net.Conn, state http.ConnState) {
	f.unused.Delete(conn)
	switch state {
	case http.StateNew:
		f.unused.Store(conn, nil)
		if f.connections.Add(1) > maxConnections {
			_ = conn.Close()
		}
	case http.StateClosed, http.StateHijacked:
		f.connections.Add(-1)
	default:
	}
}

// debugWriter takes net/http's complaints, which any stranger can cause.
type debugWriter struct{ log zerolog.Logger }

func (w debugWriter) Write(line []byte) (int, error) {
	event := w.log.Debug()
	if bytes.Contains(line, []byte("panic")) {
		event = w.log.Error()
	}
	event.Msg(string(bytes.TrimSpace(line)))
	return len(line), nil
}
