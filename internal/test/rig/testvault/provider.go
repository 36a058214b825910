// Package testvault gives tests a real provider behind a proxy, and real vaults there, filled with random packs.
package testvault

import (
	"crypto/ecdsa"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Must stops the test at an error.
var Must = testtool.Must

// Interceptor may answer a request itself, and then returns true.
type Interceptor func(http.ResponseWriter, *http.Request) bool

// Front is a proxy on loopback that a test can make fail or lie.
type Front struct {
	URL       string
	proxy     *httputil.ReverseProxy
	target    atomic.Pointer[url.URL]
	intercept atomic.Pointer[Interceptor]
}

// NewFront forwards to a server of the same test.
func NewFront(t testing.TB, target string) *Front {
	f := &Front{}
	f.point(t, target)
	f.proxy = &httputil.ReverseProxy{
		Rewrite:      func(r *httputil.ProxyRequest) { r.SetURL(f.target.Load()) },
		ErrorHandler: func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) },
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if intercept := f.intercept.Load(); intercept == nil || *intercept == nil || !(*intercept)(w, r) {
			f.Forward(w, r)
		}
	}))
	t.Cleanup(server.Close)
	f.URL = server.URL
	return f
}

func (f *Front) point(t testing.TB, target string) {
	parsed, err := url.Parse(target)
	Must(t, err)
	f.target.Store(parsed)
}

// Intercept sets the interceptor, or with nil removes it.
func (f *Front) Intercept(intercept Interceptor) { f.intercept.Store(&intercept) }

// Forward passes a request on, for an interceptor that wants to see or change the reply.
func (f *Front) Forward(w http.ResponseWriter, r *http.Request) { f.proxy.ServeHTTP(w, r) }

// Down is the interceptor of a server that is away.
func Down(w http.ResponseWriter, _ *http.Request) bool {
	w.WriteHeader(http.StatusServiceUnavailable)
	return true
}

// Provider keeps its URL across restarts.
type Provider struct {
	*Front
	Node    testchain.Node
	Dir     string
	t       testing.TB
	key     *ecdsa.PrivateKey
	account common.Address
	server  *provider.Server
	adjust  []func(*provider.Config)
}

// NewProvider serves a new folder until the test ends. Each start applies adjust to its configuration.
func NewProvider(t testing.TB, node testchain.Node, adjust ...func(*provider.Config)) *Provider {
	p := &Provider{Front: NewFront(t, ""), Node: node, Dir: filepath.Join(t.TempDir(), "store"), t: t, key: testchain.Key(), adjust: adjust}
	p.Start()
	t.Cleanup(p.Stop)
	return p
}

// AlsoServing has NewProvider serve more contracts than its node's.
func AlsoServing(contracts ...common.Address) func(*provider.Config) {
	return func(config *provider.Config) { config.OtherContracts = contracts }
}

// Start serves the folder as it now is.
func (p *Provider) Start() {
	store, err := blob.OpenDisk(p.Dir)
	Must(p.t, err)
	listener, err := new(net.ListenConfig).Listen(p.t.Context(), "tcp", "127.0.0.1:0")
	Must(p.t, err)
	chain := p.Node.Client(p.t, p.key)
	// It frees only when asked, so that what it holds after a rollback does not depend on a test's pace.
	config := provider.Config{Chain: chain, Store: store, Listener: listener, CollectEvery: time.Hour}
	for _, adjust := range p.adjust {
		adjust(&config)
	}
	p.server, err = provider.Start(p.t.Context(), config)
	Must(p.t, err)
	p.account = chain.Address()
	p.point(p.t, p.server.URL())
}

// Stop may be called twice.
func (p *Provider) Stop() { Must(p.t, p.server.Close()) }

// Backup copies the provider's disk. The function that it returns puts the copy back.
func (p *Provider) Backup() (restore func()) {
	saved := filepath.Join(p.t.TempDir(), "backup")
	p.Stop()
	Must(p.t, os.CopyFS(saved, os.DirFS(p.Dir)))
	p.Start()
	return func() {
		p.Stop()
		Must(p.t, os.RemoveAll(p.Dir))
		Must(p.t, os.CopyFS(p.Dir, os.DirFS(saved)))
		p.Start()
	}
}

// Chain sends transactions as the provider.
func (p *Provider) Chain() *anchor.Client { return p.Node.Client(p.t, p.key) }

// Client signs with a key.
func (p *Provider) Client(key *ecdsa.PrivateKey) *api.Client { return p.ClientOn(p.Node.Contract, key) }

// ClientOn is Client for any of the provider's contracts.
func (p *Provider) ClientOn(contract common.Address, key *ecdsa.PrivateKey) *api.Client {
	client, err := api.NewClient(api.Config{URL: p.URL, Key: key, Contract: contract})
	Must(p.t, err)
	p.t.Cleanup(client.Close)
	return client
}

// Path is where the provider keeps something of a vault's.
func (p *Provider) Path(vault common.Hash, elements ...string) string {
	return filepath.Join(p.Dir, "vaults", fmt.Sprintf("%x", vault[:]), filepath.Join(elements...))
}
