// Package dashboard serves the auditor's read-only page, and the JSON API under it.
package dashboard

import (
	"context"
	"embed"
	"encoding/json"
	"errors"
	"net/http"
	"path"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/klauspost/compress/gzhttp"

	"github.com/holdfast-audit/holdfast/anchor"
)

const (
	// policy allows nothing but the page's own files, and no way to turn a string into markup.
	policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
		"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"
	// Reading a round asks the node. These keep visitors from crowding out the audits.
	chainReads   = 2
	chainTimeout = 5 * time.Second
)

//go:embed page
var page embed.FS

// contentTypes are stated, since Windows' registry may call a script plain text.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8",
	".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml",
}

// ErrNotFound is a Source's answer for a vault or round that it does not have.
var ErrNotFound = errors.New("no such vault or round")

// Source supplies the facts.
type Source interface {
	Auditor() Auditor
	Fleet() Fleet
	Status() Status
	Vault(id common.Hash) (Vault, error)
	Round(ctx context.Context, id common.Hash, number uint32) (Round, error)
}

// Handler serves the page and the API.
func Handler(source Source) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) { serveFile(w, r, "index.html") })
	mux.HandleFunc("GET /{file}", func(w http.ResponseWriter, r *http.Request) { serveFile(w, r, r.PathValue("file")) })
	mux.HandleFunc("GET /api/v1/auditor", func(w http.ResponseWriter, _ *http.Request) { reply(w, source.Auditor(), nil) })
	mux.Handle("GET /api/v1/fleet", gzhttp.GzipHandler(&sharedReply{build: func() any { return source.Fleet() }}))
	mux.Handle("GET /api/v1/status", gzhttp.GzipHandler(&sharedReply{build: func() any { return source.Status() }}))
	mux.HandleFunc("GET /api/v1/vaults/{vault}", func(w http.ResponseWriter, r *http.Request) {
		vault, err := source.Vault(vaultID(r))
		reply(w, vault, err)
	})
	reads := make(chan struct{}, chainReads)
	mux.HandleFunc("GET /api/v1/vaults/{vault}/rounds/{round}", func(w http.ResponseWriter, r *http.Request) {
		number, err := strconv.ParseUint(r.PathValue("round"), 10, 32)
		if err != nil {
			reply(w, nil, ErrNotFound)
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), chainTimeout)
		defer cancel()
		select {
		case reads <- struct{}{}:
			round, err := source.Round(ctx, vaultID(r), uint32(number))
			<-reads
			reply(w, round, err)
		case <-ctx.Done():
			reply(w, nil, ctx.Err())
		}
	})
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "no-referrer")
		w.Header().Set("Cache-Control", "no-store")
		mux.ServeHTTP(w, r)
	})
}

// vaultID is zero, which names no vault, if the route's is malformed.
func vaultID(r *http.Request) common.Hash {
	id, _ := anchor.ParseVaultID(r.PathValue("vault"))
	return id
}

func serveFile(w http.ResponseWriter, r *http.Request, name string) {
	data, err := page.ReadFile("page/" + name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", contentTypes[path.Ext(name)])
	_, _ = w.Write(data) // The visitor may have left.
}

func reply(w http.ResponseWriter, value any, err error) {
	switch {
	case errors.Is(err, ErrNotFound):
		WriteJSON(w, http.StatusNotFound, map[string]string{"error": ErrNotFound.Error()})
	case err != nil:
		WriteJSON(w, http.StatusServiceUnavailable, map[string]string{"error": "the chain can't be read"})
	default:
		WriteJSON(w, http.StatusOK, value)
	}
}

// WriteJSON sends one JSON reply.
func WriteJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // The visitor may have left.
}
