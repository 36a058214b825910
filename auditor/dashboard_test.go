package auditor

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

// serveFleet answers the page's requests for the list in the auditor's place.
func serveFleet(front *testvault.Front, fleet func() dashboard.Fleet) {
	front.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
		if r.URL.Path == "/api/v1/fleet" {
			dashboard.WriteJSON(w, http.StatusOK, fleet())
		}
		return r.URL.Path == "/api/v1/fleet"
	})
}

func TestThePageInABrowser(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	w := newWorld(t, testchain.Shared(t))
	v := w.vault(anchor.Terms{}, 4)
	r := w.watch(Config{}, v)
	front := testvault.NewFront(t, r.url)
	b.Open(front.URL)
	b.Read("Not audited yet", "Live")

	r.fire()
	passed := r.expectRound(v, 1, anchor.Passed)
	b.Read("Your data is safe", "The contract verified its proof")
	b.look("safe")
	b.Click("tbody a")
	b.Read("What to do next", "Nothing.")
	b.Click("a.mark.passed")
	b.Read("Round 1: passed", passed.Tx.Hex(), passed.EndTx.Hex())
	b.look("round")

	v.Flip(v.Manifest[0], 0)
	r.fire()
	b.Click(`nav a[href*="vaults"]`)
	b.Read("Data is damaged or lost", "Timeline", "1 passed, 1 failed")
	b.look("failed")
	v.Flip(v.Manifest[0], 0)
	r.fire()
	b.Click("a.brand")
	b.Read("Your data is safe", "Recent rounds")
	b.expect("the rounds in words", `document.querySelector(".strip").ariaLabel`, "2 passed, 1 failed")

	const markup = `<img src=x onerror="document.title=1"><b>bold</b>`
	for shows, spoil := range map[string]func(*dashboard.Fleet){
		markup + "!": func(f *dashboard.Fleet) { f.Schedule, f.Vaults[0].Note, f.Chain.Reachable = markup, markup+"!", false },
		// An auditor that is stuck has yet to learn that the chain is away.
		"last read at 2020": func(f *dashboard.Fleet) { f.Chain.ReadAt = time.Date(2020, 6, 1, 0, 0, 0, 0, time.UTC) },
		"in doubt":          func(f *dashboard.Fleet) { f.Doubt = "in doubt" },
		"Unknown":           func(f *dashboard.Fleet) { f.Vaults[0].State = "of a later release" },
	} {
		serveFleet(front, func() dashboard.Fleet {
			fleet := view{r.Auditor}.Fleet()
			spoil(&fleet)
			return fleet
		})
		b.Read(shows)
		b.expect("no markup, and nothing green, beside "+shows, `document.querySelector("main img, main b, main .pill.good, .hero.good") === null`, true)
		front.Intercept(nil)
		b.Read("Your data is safe")
	}
	front.Intercept(testvault.Down)
	b.Read("Disconnected", "can't reach the auditor")
	b.look("disconnected")
}

func TestTheAPIOnlyReads(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v, other := w.vault(algebraic), w.vault(algebraic)
	handler := dashboard.Handler(view{w.watch(Config{}, v).Auditor})
	vault := "/api/v1/vaults/" + v.ID.Hex()
	for request, want := range map[string]int{
		"GET /": 200, "GET /api/v1/fleet": 200, "GET /api/v1/auditor": 200, "PUT /api/v1/fleet": 405, "GET /main.js": 200, "GET " + vault: 200,
		"POST /api/v1/status": 405, "DELETE " + vault: 405,
		"GET /api/v1/vaults/" + other.ID.Hex(): 404, "GET /api/v1/vaults/nonsense": 404, "GET /..%2fapi.go": 404,
		"GET " + vault + "/rounds/1": 404, "GET " + vault + "/rounds/0": 404, "GET " + vault + "/rounds/4294967297": 404,
	} {
		method, path, _ := strings.Cut(request, " ")
		reply := httptest.NewRecorder()
		handler.ServeHTTP(reply, httptest.NewRequestWithContext(t.Context(), method, path, http.NoBody))
		if policy := reply.Header().Get("Content-Security-Policy"); reply.Code != want || !strings.Contains(policy, "default-src 'none'") {
			t.Errorf("%s: got %d, want %d; the policy is %q", request, reply.Code, want, policy)
		}
	}
}
