// Package page puts a report's facts into plain words, on one HTML page that has no script and makes no request.
//
// Nothing reaches the page but the facts and the options: no node's URL, which may hold a key, and no error's text.
package page

import (
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/report"
)

var (
	//go:embed page.html
	markup string
	//go:embed page.css
	style string
)

// Options is what the page says that is not from the chain.
type Options struct {
	// Title is the maker's own label, and may be any text.
	Title string
	// Version is this program's.
	Version string
}

// view is what the template shows.
type view struct {
	report.Facts
	Options
	Style           template.CSS
	StyleHash       string
	InPlace, Backup bool
	Verdict         Verdict
	Timeline        timeline
	Rows, LaterRows []row
	Odds            []odds
	// Small says that every round of the period sampled all of the vault, and that nothing has come since.
	Small   bool
	Command string
}

// Render makes the page.
func Render(facts report.Facts, options Options) ([]byte, error) {
	page, err := template.New("page").Funcs(template.FuncMap{
		"moment": moment, "length": length, "number": number[int], "count": count[int], "text": display.Text,
		"size":    func(blocks uint64) string { return display.Size(blocks * audit.BlockSize) },
		"samples": describeSamples,
		"isEther": func(c anchor.Currency) bool { return c.Token == common.Address{} },
		"allowed": health.AllowedGap,
	}).Parse(markup)
	if err != nil {
		return nil, err
	}
	hash, kind := sha256.Sum256([]byte(style)), note.KindOf(facts.Vault.Terms)
	var out bytes.Buffer
	err = page.Execute(&out, view{
		Facts: facts, Options: options, Style: template.CSS(style), StyleHash: base64.StdEncoding.EncodeToString(hash[:]),
		InPlace: kind == note.InPlace, Backup: kind == note.Backup || kind == note.Sibling,
		Verdict: VerdictOf(facts), Timeline: timelineOf(facts),
		Rows: rowsOf(facts.Findings, facts.Period), LaterRows: rowsOf(laterNews(facts), report.Period{Until: facts.Vault.Now}),
		Odds: oddsOf(facts), Small: isSmall(facts), Command: Command(facts),
	})
	return out.Bytes(), err
}

// Command makes the report again, in a POSIX shell, from the node that $RPC names. It holds only numbers and times, so
// nobody's text can reach the reader's shell.
func Command(f report.Facts) string {
	return fmt.Sprintf("holdfast report --rpc \"$RPC\" --chain-id %d \\\n  --contract %s \\\n  --vault %s \\\n  --since %s --until %s \\\n  --out checked.html",
		f.ChainID, f.Contract.Hex(), f.Vault.ID.Hex(), f.Period.Since.Format(time.RFC3339), f.Period.Until.Format(time.RFC3339))
}

func isSmall(f report.Facts) bool {
	return uint64(f.Sampled.Samples) >= max(1, f.Sampled.Blocks, f.Last.Blocks) && f.Unaudited == 0 && f.Count(report.Weak, report.Scoped) == 0
}

// odds is the chance that one round notices a loss.
type odds struct{ Loss, Chance string }

// oddsOf is empty unless the rounds took fewer samples than there are blocks.
func oddsOf(f report.Facts) (table []odds) {
	if r := f.Sampled; uint64(r.Samples) < r.Blocks {
		for _, oneIn := range []int{10, 100, 1000} {
			table = append(table, odds{"1 block in " + number(oneIn), health.OddsOf(1/float64(oneIn), r.Samples, r.Blocks)})
		}
	}
	return table
}
