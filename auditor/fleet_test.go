package auditor

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor/internal/dashboard"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

var remakePicture = flag.Bool("picture", false, "remake docs/images/dashboard.png")

// The vaults of a mixed fleet that are not simply fine.
const (
	failedName    = "Zürich office, file server"
	missedName    = "Photo archive"
	unauditedName = "Lab notebooks"
	noticeName    = "Old mail server"
	dealName      = "Accounts 2026"
)

// fleet is an auditor of named vaults in many states, on a chain that has no faucet, as a real one has none.
type fleet struct {
	*running
	ids  map[string]common.Hash
	node *testchain.Proxy
}

func withoutFaucet(call testchain.Call) []byte {
	if call.Method == "eth_accounts" {
		return call.Result([]string{})
	}
	return call.Forward()
}

// newFleet has a vault that is fine for each name, and audits them so many times. The nth has blocks(n) blocks.
func newFleet(t *testing.T, schedule string, firings int, blocks func(n int) int, fine ...string) fleet {
	deal := testdeal.New(t)
	w, ids := newWorld(t, deal.Chain), map[string]common.Hash{dealName: deal.ID}
	create := func(in *world, name string, terms anchor.Terms) *testvault.Vault {
		v := in.vault(terms, blocks(len(ids)))
		ids[name] = v.ID
		return v
	}
	other := newWorld(t, deal.Chain)
	other.key = w.key
	failed, missed := create(w, failedName, anchor.Terms{}), create(other, missedName, anchor.Terms{Window: 10 * time.Minute})
	leaving := create(w, noticeName, anchor.Terms{Notice: 30 * 24 * time.Hour})
	vaults := []*testvault.Vault{failed, missed, leaving}
	for _, name := range fine {
		vaults = append(vaults, create(w, name, anchor.Terms{}))
	}
	first := w.watch(Config{}, vaults...)
	for firing := range firings {
		pending := len(vaults)
		if firing == firings-1 {
			failed.Flip(failed.Manifest[0], 0)
			other.provider.Stop()
			pending--
		}
		first.settle()
		first.fire()
		for range pending {
			receive(t, first.records)
		}
	}
	first.stop()
	deal.Chain.Advance(t, 11*time.Minute)
	_, _, err := leaving.Chain.CloseVault(t.Context(), leaving.ID)
	must(t, err)
	deal.Start(12_000).Prove(deal.Open())
	_, err = deal.Owner.SetAuditor(t.Context(), deal.ID, crypto.PubkeyToAddress(w.key.PublicKey), true)
	must(t, err)
	create(w, unauditedName, anchor.Terms{})

	node, names := testchain.NewProxy(t, deal.Chain.Node), map[common.Hash]string{}
	node.Inject(withoutFaucet)
	chain := node.Config(w.key)
	chain.Patience = 200 * time.Millisecond
	config := Config{Chain: testchain.Dial(t, chain), Key: w.key, Schedule: schedule, Names: func() (map[common.Hash]string, error) { return names, nil }}
	for name, id := range ids {
		names[id], config.Vaults = name, append(config.Vaults, Vault{ID: id})
	}
	f := fleet{start(t, config), ids, node}
	eventually(t, "the balances", func() bool { return view{f.Auditor}.Auditor().Account != nil })
	return f
}

func (r *running) fleet() (shown dashboard.Fleet) {
	r.t.Helper()
	_, body := r.get("/api/v1/fleet")
	must(r.t, json.Unmarshal([]byte(body), &shown))
	return shown
}

// lists waits until the list has just these vaults, in this order.
func (b browser) lists(names ...string) {
	b.t.Helper()
	want, err := json.Marshal(strings.Join(names, "|"))
	must(b.t, err)
	b.Until(`[...document.querySelectorAll("tbody a")].map(a => a.firstChild.textContent).join("|") === ` + string(want))
}

func (b browser) expect(what, script string, want any) {
	b.t.Helper()
	if got := b.Eval(script); got != want {
		b.t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// focused is a script for the words of what has the focus.
const focused = `(document.activeElement.ariaLabel ?? document.activeElement.textContent).replace(/, 0x.*/, "")`

func TestAFleetInABrowser(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	b := newBrowser(t)
	const markup, hebrew = `<img src=x onerror="alert(1)"><b>bold</b>`, "ארכיון"
	long := strings.Repeat("W", 80)
	f := newFleet(t, rarely, 2, func(int) int { return 1 }, markup, hebrew, long, "")
	const unnamed = "Unnamed vault"
	worstFirst := []string{failedName, missedName, unauditedName, dealName, noticeName, markup, long, hebrew, unnamed}
	front := testvault.NewFront(t, f.url)
	b.Zone("Asia/Kolkata")
	b.Open(front.URL)
	b.lists(worstFirst...)
	passed := time.Now()
	for _, row := range f.fleet().Vaults {
		if row.Name == long {
			passed = row.LastPass
		}
	}
	b.Read("Data is damaged or lost", "1 of 9 vaults", "4 more need attention", "Need attention 5", "Passed 4", f.ids[long].Hex()[:10],
		passed.Add(330*time.Minute).Format("2006-01-02 15:04")+" UTC+5:30", "lasts over 10 years", "deposit 0.000011 ether", "until notice begins", "until the vault closes")
	b.expect("markup in a name", `document.querySelector("main img, tbody b") === null`, true)
	b.look("fleet")

	t.Log("search, by keyboard")
	b.Display(1200, 500, "light")
	b.Press("/")
	b.Type("zurich SERVER")
	b.lists(failedName)
	b.Read("1 of 9 vaults matches", "Need attention 5")
	b.expect("the address", "location.hash", "#/?q=zurich+SERVER")
	b.Press("Enter")
	b.Read("What to do next", f.ids[failedName].Hex(), "holdfast repair --vault "+f.ids[failedName].Hex()[:10])
	b.expect("a backup gets the advice of an in-place vault", `document.body.innerText.includes("--write")`, false)
	b.expect("the focus on a vault's page", focused, failedName)
	b.look("vault")
	b.Eval("history.back()")
	b.lists(failedName)
	b.expect("the focus after Back", focused, failedName)
	b.Press("/", "Escape")
	b.lists(worstFirst...)
	var stops []any
	for range 4 {
		b.Press("Tab")
		stops = append(stops, b.Eval(focused))
		b.expect("the focus can be seen", `getComputedStyle(document.activeElement).outlineStyle`, "solid")
	}
	if !slices.Equal(stops, []any{"Kind of vault", "Order", "All 9", "Need attention 5"}) {
		t.Errorf("Tab goes through %q", stops)
	}
	b.Press("Enter")
	b.lists(worstFirst[:5]...)
	b.expect("the focus after a filter", focused, "Need attention 5")
	b.Press("/", "ArrowDown", "ArrowDown")
	b.expect("the focus after two arrows", focused, missedName)

	t.Log("every filter is in the address")
	status, err := f.config.Chain.Status(t.Context(), f.ids[missedName])
	must(t, err)
	for query, want := range map[string][]string{
		"q=" + f.ids[hebrew].Hex()[2:10]:      {hebrew},
		"q=" + status.Owner.Hex():             {missedName},
		"q=" + status.Provider.Hex()[:12]:     {missedName},
		"kind=deal":                           {dealName},
		"kind=in_place":                       {},
		"state=noted&sort=left":               {dealName, noticeName},
		"state=attention&sort=name&rows=3":    {dealName, unauditedName, noticeName},
		"state=fialed&kind=constructor&sort=": worstFirst,
	} {
		b.Open(front.URL + "/#/?" + query)
		b.lists(want...)
	}
	b.Open(front.URL + "/#/?rows=2")
	b.lists(worstFirst[:2]...)
	b.Press("/", "ArrowDown", "ArrowDown", "Tab", "Enter")
	b.lists(worstFirst[:8]...)
	b.expect("the focus after Show more", focused, worstFirst[2])
	b.Open("about:blank")
	b.Open(front.URL + "/#/?q=server&sort=name")
	b.lists(noticeName, failedName)
	b.expect("the fields", `[...document.querySelectorAll("input, select")].map(field => field.value).join()`, "server,,name")
	b.expect("controls without a label", `document.querySelectorAll("input:not([aria-label]), select:not([aria-label]), .strip:not([aria-label])").length`, 0.0)

	t.Log("a refresh that moves the rows leaves the reader alone")
	b.Open(front.URL + "/#/")
	b.lists(worstFirst...)
	b.Eval(`[...document.querySelectorAll("tbody a")].at(-1).focus(); scrollTo(0, 300); getSelection().selectAllChildren(document.querySelector("footer code"))`)
	serveFleet(front, func() dashboard.Fleet {
		shown := view{f.Auditor}.Fleet()
		for i, row := range shown.Vaults {
			if row.Name == "" {
				shown.Vaults[i].State = "departed"
			}
		}
		return shown
	})
	b.lists(slices.Concat(worstFirst[:1], []string{unnamed}, worstFirst[1:8])...)
	b.expect("the focus", focused, unnamed)
	b.expect("the selection and the scrolling stay", `getSelection().toString().startsWith("0x") && scrollY > 200`, true)
	front.Intercept(nil)
	b.lists(worstFirst...)
	b.Eval("scrollTo(0, 400)")
	b.Press("Enter")
	b.Read("What to do next", "Nothing.")
	front.Intercept(testvault.Down)
	b.Read("Can't tell right now", "Check that holdfast watch still runs")
	front.Intercept(nil)
	b.Eval("history.back()")
	b.lists(worstFirst...)
	b.expect("the scrolling after Back", "scrollY", 400.0)

	t.Log("nothing stays green without the chain, or without the auditor")
	const green = `document.querySelector(".pill.good, .hero.good, .totals .good") === null`
	f.node.Inject(func(testchain.Call) []byte { return nil })
	b.Read("Chain unreachable", "Unknown 7", "Failed 1")
	b.expect("without the chain, nothing is green", green, true)
	f.node.Inject(withoutFaucet)
	b.Read("Live", "Passed 4")
	front.Intercept(testvault.Down)
	b.Read("Disconnected", "Unknown 7", "Failed 1")
	b.expect("without the auditor, nothing is green", green, true)
	b.look("fleet-disconnected")
	if outside := slices.DeleteFunc(b.Requests(), func(url string) bool { return strings.HasPrefix(url, front.URL) }); len(outside) > 0 {
		t.Errorf("the page asked for %q", outside)
	}
}

func TestRemakeThePicture(t *testing.T) {
	if !*remakePicture {
		t.Skip("runs with -picture")
	}
	var fine []string
	for i := range 45 {
		site := []string{"Berlin", "Dublin", "Lisbon", "Oslo", "Porto", "Riga", "Tallinn", "Turin", "Vienna"}[i/5]
		fine = append(fine, fmt.Sprint(site, " office, ", []string{"databases", "file server", "laptops", "mail", "scans"}[i%5]))
	}
	b := newBrowser(t)
	f := newFleet(t, "30 2 * * *", 14, func(n int) int { return 40 + n*67%300 }, fine...)
	b.Zone("UTC")
	b.Open(f.url)
	b.Read("Need attention 5", "Passed 45")
	b.look("fifty")
	b.Display(1280, 800, "light")
	b.Display(1280, int(b.Eval(`document.querySelectorAll("tbody tr")[7].getBoundingClientRect().bottom`).(float64)), "light")
	must(t, os.WriteFile(filepath.Join(testtool.Root(t), "docs", "images", "dashboard.png"), b.Screenshot(), 0o600))
	for page, name := range map[string]string{"failed": failedName, "deal": dealName} {
		b.Open(f.url + "/#/vaults/" + f.ids[name].Hex())
		b.Read("What to do next", name)
		b.look("fifty-" + page)
	}
}
