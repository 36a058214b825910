package report_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/report"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testbrowser"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// hourlyYear has a backup and a prune every night, and misses one round in so many.
func hourlyYear(missEvery int) *story {
	s := newStory()
	for n := 1; n <= 8760; n++ {
		outcome := anchor.Passed
		if missEvery > 0 && n%missEvery == 1 {
			outcome = anchor.Missed
		}
		if s.round(float64(n), outcome); n%24 == 2 {
			s.update(float64(n)+.6, anchor.KindPut, s.blocks+100).update(float64(n)+.7, anchor.KindPrune, s.blocks-90)
		}
	}
	return s
}

func TestAFoldedRowListsEveryBadRound(t *testing.T) {
	t.Parallel()
	s, listed := randomStory(rand.New(rand.NewPCG(3, 4)), 8760, 2), map[uint32]bool{}
	text := textOf(t, gather(t, s.readAt(8800), report.Period{}))
	for _, list := range regexp.MustCompile(`20\d\d, rounds? ([\d–]+(?:, [\d–]+)*)`).FindAllStringSubmatch(text, -1) {
		for numbers := range strings.SplitSeq(list[1], ", ") {
			ends := strings.Split(numbers, "–")
			first, _ := strconv.Atoi(ends[0])
			last, _ := strconv.Atoi(ends[len(ends)-1])
			for n := first; n <= last; n++ {
				listed[uint32(n)] = true
			}
		}
	}
	equal(t, "the folded full checks are attestations", strings.Count(text, "Each is on the owner's word."), 2)
	for _, r := range s.present().Records {
		equal(t, fmt.Sprintf("round %d (%s) is listed", r.Round, r.Outcome), listed[r.Round], r.Outcome == anchor.Failed || r.Outcome == anchor.Missed)
	}
}

// show opens a page, checks what must hold of every one, and returns the number of its printed sheets.
func show(t *testing.T, browser *testbrowser.Browser, name string, markup []byte) int {
	t.Helper()
	path, before := filepath.Join(t.TempDir(), name+".html"), len(browser.Requests())
	testtool.Must(t, os.WriteFile(path, markup, 0o600))
	browser.OpenFile(path)
	for device, width := range map[string]int{"phone": 340, "desk": 1000} {
		browser.Display(width, 800, "light")
		equal(t, name+" fits a "+device, browser.FitsWidth(), true)
		browser.Save("report-"+name+"-"+device+".png", browser.WholeScreenshot)
	}
	equal(t, "the style is in force", browser.Eval(`getComputedStyle(document.querySelector("#verdict")).borderLeftWidth`), any("10px"))
	equal(t, "the elements that could load or run something", browser.Eval(`document.querySelectorAll("script,img,a,link,iframe,object,form").length`), any(0.0))
	equal(t, "the requests", len(browser.Requests())-before, 1)
	equal(t, "the complaints", fmt.Sprint(browser.Complaints()), "[]")
	browser.Media("print", "light")
	pdf := browser.PDF()
	browser.Save("report-"+name+".pdf", func() []byte { return pdf })
	return len(regexp.MustCompile(`/Type\s*/Page\b`).FindAll(pdf, -1))
}

func TestHostileTextStaysText(t *testing.T) {
	t.Parallel()
	browser := testbrowser.New(t)
	title := `</bdi></title><script>document.title="x"</script><img src="x.png" onerror="alert(1)">{{.}}` + strings.Repeat("W", 80)
	show(t, browser, "hostile", render(t, gather(t, newStory().passes(1, 300).readAt(300), report.Period{}), title+"\u202e\xff"))
	equal(t, "the title", browser.Eval(`document.querySelector("#title").textContent`), any(title+`\u202e\xff`))

	// The policy holds even against markup that got in.
	blocked := `new Promise(done => { addEventListener("securitypolicyviolation", e => done(e.violatedDirective)); document.body.innerHTML = '<img src="x.png">' })`
	equal(t, "the policy that blocks an image", browser.Eval(blocked), any("img-src"))
}

func TestEachKindOfReportPrintsOnAFewSheets(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	troubled := newStory().passes(1, 217).round(241, anchor.Missed).round(265, anchor.Missed).passes(289, 400).round(409, anchor.Failed).
		update(415, anchor.KindRepair, 160_000).round(416, anchor.Passed, full).passes(433, 600).update(610, anchor.KindPrune, 60_000).
		round(612, anchor.Passed, weak).passes(620, 800).round(801, anchor.Failed)
	inPlace := new(story).begin(0, anchor.KindScan, 2_000_000).passes(1, 400).update(401, anchor.KindAccept, 1_900_000).passes(409, 743)
	inPlace.present().Vault.Terms.Note = []byte{0x81}
	doubtful := new(story).begin(0, anchor.KindScan, 400).passes(1, 49).update(50, anchor.KindScan, 250).
		round(73, anchor.Passed, attested).round(97, anchor.Passed, attested).update(100, anchor.KindScan, 160_000)
	doubtful.present().Vault.Terms.Note = []byte{0x81}
	browser := testbrowser.New(t)
	for name, c := range map[string]struct {
		reading    report.Reading
		period     report.Period
		mostSheets int
	}{
		"clean":       {newStory().passes(1, 743).readAt(743), report.Period{}, 3},
		"troubled":    {troubled.readAt(803), between(0, 743.99), 3},
		"in-place":    {inPlace.readAt(743), report.Period{}, 3},
		"doubtful":    {doubtful.readAt(110), report.Period{}, 3},
		"deal":        {read(t, troubledDeal(t, func(*testdeal.Deal) {})), report.Period{}, 3},
		"flaky-year":  {hourlyYear(50).readAt(8761), report.Period{}, 4},
		"random-year": {randomStory(rand.New(rand.NewPCG(3, 4)), 8760, 2).readAt(8800), report.Period{}, 5},
		"worst-year":  {hourlyYear(2).readAt(8761), report.Period{}, 8},
	} {
		sheets := show(t, browser, name, render(t, gather(t, c.reading, c.period), "Harbour & Co. client files"))
		if sheets < 1 || sheets > c.mostSheets {
			t.Errorf("%s takes %d sheets, want at most %d", name, sheets, c.mostSheets)
		}
	}
}
