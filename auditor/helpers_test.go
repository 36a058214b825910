package auditor

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"encoding/json"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

// rarely is a schedule that leaves the firing to the test.
const rarely = "@every 24h"

var (
	must      = testvault.Must
	algebraic = anchor.Terms{Scheme: uint8(audit.Algebraic)}
)

// world is a provider, an owner, and an auditor's account that reaches the node through a proxy.
type world struct {
	t        testing.TB
	provider *testvault.Provider
	owner    *testvault.Owner
	key      *ecdsa.PrivateKey
	node     *testvault.Front
}

func newWorld(t testing.TB, chain *testchain.Chain) *world {
	provider := testvault.NewProvider(t, chain.Node)
	return &world{t, provider, provider.NewOwner(), testchain.Key(), testvault.NewFront(t, chain.URL)}
}

// vault makes a vault that the auditor may audit, with packs of these sizes.
func (w *world) vault(terms anchor.Terms, packs ...int) *testvault.Vault {
	v := w.owner.Create(terms)
	v.Name(w.key)
	if len(packs) > 0 {
		v.Put(packs...)
	}
	return v
}

func (w *world) config(config Config, vaults ...*testvault.Vault) Config {
	w.provider.Node.Client(w.t, w.key) // Funds the account, for which the next client is too impatient.
	chain := w.provider.Node.Config(w.key)
	chain.RPC, chain.Patience = w.node.URL, 200*time.Millisecond
	config.Chain, config.Key, config.Schedule = testchain.Dial(w.t, chain), w.key, cmp.Or(config.Schedule, rarely)
	for _, v := range vaults {
		config.Vaults = append(config.Vaults, Vault{v.ID, w.provider.URL, v.Secret.AuditKey()})
	}
	return config
}

// posted is an alert as a webhook gets it.
type posted struct {
	alert
	ID string
}

// running is an auditor, and all that it has told the outside.
type running struct {
	*Auditor
	t          testing.TB
	url        string
	stop       func()
	records    chan anchor.Record
	departures chan Departure
	alerts     chan posted
}

func (w *world) watch(config Config, vaults ...*testvault.Vault) *running {
	return start(w.t, w.config(config, vaults...))
}

func start(t testing.TB, config Config) *running {
	const room = 1000
	r := &running{t: t, records: make(chan anchor.Record, room), departures: make(chan Departure, room), alerts: make(chan posted, room)}
	hook := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, request *http.Request) {
		var message posted
		if err := json.NewDecoder(request.Body).Decode(&message); err != nil {
			t.Error(err)
		}
		r.alerts <- message
	}))
	t.Cleanup(hook.Close)
	config.Webhook, config.Log = hook.URL, zerolog.New(zerolog.NewTestWriter(t)).Level(zerolog.WarnLevel)
	config.OnRecord = func(record anchor.Record) { r.records <- record }
	config.OnDeparture = func(d Departure) { r.departures <- d }
	var err error
	config.Listener, err = new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	must(t, err)
	r.url = "http://" + config.Listener.Addr().String()
	r.Auditor, err = New(t.Context(), config)
	must(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	done := make(chan error)
	go func() { done <- r.Run(ctx) }()
	r.stop = sync.OnceFunc(func() {
		cancel()
		must(t, <-done)
	})
	t.Cleanup(r.stop)
	return r
}

// fire brings the schedule's next firing forward to now.
func (r *running) fire() { r.env.change(func() { r.nextAudit = time.Now() }) }

const hang = 2 * time.Minute

func receive[T any](t testing.TB, from <-chan T) (value T) {
	t.Helper()
	select {
	case value = <-from:
	case <-time.After(hang):
		t.Fatalf("no %T came", value)
	}
	return value
}

func eventually(t testing.TB, what string, holds func() bool) {
	t.Helper()
	for giveUp := time.Now().Add(hang); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(giveUp) {
			t.Fatalf("waited in vain for %s", what)
		}
	}
}

func (r *running) expectRound(v *testvault.Vault, round uint32, outcome anchor.Outcome) anchor.Record {
	r.t.Helper()
	record := receive(r.t, r.records)
	if record.Vault != v.ID || record.Round != round || record.Outcome != outcome {
		r.t.Fatalf("want round %d of %s to be %s, got %+v", round, v.ID, outcome, record)
	}
	return record
}

// expectAlerts takes the next alerts, in any order.
func (r *running) expectAlerts(events ...string) {
	r.t.Helper()
	var got []string
	for range events {
		got = append(got, receive(r.t, r.alerts).Event)
	}
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(events))) {
		r.t.Fatalf("got the alerts %v, want %v", got, events)
	}
}

func (r *running) get(path string) (status int, body string) {
	request, err := http.NewRequestWithContext(r.t.Context(), http.MethodGet, r.url+path, http.NoBody)
	must(r.t, err)
	response, err := http.DefaultClient.Do(request)
	must(r.t, err)
	text, err := io.ReadAll(response.Body)
	must(r.t, cmp.Or(err, response.Body.Close()))
	return response.StatusCode, string(text)
}

func (r *running) await(v *testvault.Vault, state health.State) (shown dashboard.Vault) {
	r.t.Helper()
	eventually(r.t, "the state "+string(state), func() bool {
		_, body := r.get("/api/v1/vaults/" + v.ID.Hex())
		shown = dashboard.Vault{}
		must(r.t, json.Unmarshal([]byte(body), &shown))
		return shown.State == state
	})
	return shown
}

// settle waits until nothing is under way or owed, so that a test can check what did not happen.
func (r *running) settle() {
	r.t.Helper()
	eventually(r.t, "the auditor to be idle", func() bool {
		r.env.mu.Lock()
		defer r.env.mu.Unlock()
		return r.nextAudit.After(time.Now()) && !slices.ContainsFunc(r.vaults.all, func(w *watcher) bool {
			m := w.machine
			return w.vault.task.pending() || m.state.busy() || w.checker.pending() || w.facts(time.Now()).needsRepair && !m.repairTried ||
				r.journaling.journal != nil && w.monitor.task.pending() || !m.due.IsZero() && m.due.Before(time.Now())
		})
	})
}
