package auditor

import (
	"context"
	"flag"
	"fmt"
	"io"
	"net/http"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

var fleetSize = flag.Int("fleet", 1000, "how many vaults BenchmarkAFleet watches")

// download returns the size of a reply as it was sent.
func download(ctx context.Context, url string) (int64, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, http.NoBody)
	if err != nil {
		return 0, err
	}
	request.Header.Set("Accept-Encoding", "gzip")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return 0, err
	}
	defer func() { _ = response.Body.Close() }()
	return io.Copy(io.Discard, response.Body)
}

// BenchmarkAFleet has real vaults of one block on the embedded chain. Only their older rounds are made up.
func BenchmarkAFleet(b *testing.B) {
	chain := testchain.New(b)
	w := newWorld(b, chain)
	w.node.URL = chain.URL // No proxy takes a share of the cores.
	var all []*testvault.Vault
	names := map[common.Hash]string{}
	for i := range *fleetSize {
		all = append(all, w.vault(anchor.Terms{}, 1))
		names[all[i].ID] = fmt.Sprintf("Customer %d, file server", i)
	}
	r := w.watch(Config{Names: func() (map[common.Hash]string, error) { return names, nil }}, all...)
	audit := func(b *testing.B) {
		r.fire()
		for range all {
			if record := receive(b, r.records); record.Outcome != anchor.Passed {
				b.Fatalf("got %+v", record)
			}
		}
		r.settle()
	}
	audit(b) // A vault's first round is dearer.

	for _, visitors := range []int{0, 20, 0, 20} {
		b.Run(fmt.Sprint("audits/pages=", visitors), func(b *testing.B) {
			ctx, leave := context.WithCancel(b.Context())
			var visits sync.WaitGroup
			for range visitors {
				visits.Go(func() {
					for ctx.Err() == nil {
						_, _ = download(ctx, r.url+"/api/v1/fleet")
						time.Sleep(2 * time.Second)
					}
				})
			}
			for b.Loop() {
				audit(b)
			}
			leave()
			visits.Wait()
		})
	}

	r.env.change(func() {
		for _, w := range r.vaults.all {
			h := &w.vault.history
			h.records = append(h.records, slices.Repeat(h.records[len(h.records)-1:], keptRecords-len(h.records))...)
		}
	})
	for _, route := range []string{"fleet", "status", "auditor", "vaults/" + all[0].ID.Hex()} {
		b.Run(fmt.Sprintf("reply/%.6s", route), func(b *testing.B) {
			var sent int64
			for b.Loop() {
				b.StopTimer()
				time.Sleep(3 * time.Second) // A reply is shared for at most so long.
				b.StartTimer()
				var err error
				sent, err = download(b.Context(), r.url+"/api/v1/"+route)
				must(b, err)
			}
			_, body := r.get("/api/v1/" + route)
			b.ReportMetric(float64(sent)/1000, "kB-sent")
			b.ReportMetric(float64(len(body))/1000, "kB")
		})
	}
	b.Run("page", func(b *testing.B) { benchmarkPage(b, r.url) })
}

// benchmarkPage times each step within the browser, up to the end of the layout that follows it.
func benchmarkPage(b *testing.B, url string) {
	tab := newBrowser(b)
	tab.Nudge = ""
	tab.Display(1280, 900, "light")
	tab.Call("Page.addScriptToEvaluateOnNewDocument", map[string]any{"source": `
		window.drawn = () => new Promise(done => new MutationObserver((_, observer) => {
			if (!document.querySelector("tbody a")) return;
			observer.disconnect();
			document.body.offsetHeight;
			done(performance.now());
		}).observe(document, { subtree: true, childList: true, attributes: true }));
		window.firstDrawn = drawn();
		window.timed = async (act) => { const end = drawn(), start = performance.now(); act(); return await end - start; };
		window.search = (value) => timed(() => Object.assign(document.querySelector("input"), { value }).dispatchEvent(new Event("input", { bubbles: true })));
	`}, nil)
	steps := []struct{ unit, script string }{
		{"ms-first-render", `firstDrawn`},
		{"ms-keystroke", `(async () => { let most = 0; for (const n of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]) most = Math.max(most, await search("customer 7".slice(0, n))); return most })()`},
		{"ms-refresh", `search("").then(() => timed(() => document.dispatchEvent(new Event("visibilitychange"))))`},
		{"ms-all-rows", `timed(() => { location.hash = "/?rows=100000" })`},
	}
	totals := map[string]float64{}
	for b.Loop() {
		tab.Open("about:blank")
		tab.Open(url)
		for _, step := range steps {
			totals[step.unit] += tab.Eval(step.script).(float64)
		}
		tab.expect("the rows", `document.querySelectorAll("tbody tr").length`, float64(*fleetSize))
	}
	for unit, total := range totals {
		b.ReportMetric(total/float64(b.N), unit)
	}
}
