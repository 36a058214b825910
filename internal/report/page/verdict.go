package page

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/report"
)

// Grade is the page's first impression.
type Grade string

// Clean takes a verified pass in the period, a whole record, and no problem or warning in the period or since.
const (
	Clean      Grade = "clean"
	Caution    Grade = "caution"
	Troubled   Grade = "troubled"
	Unreliable Grade = "unreliable"
)

// longWait is worth a line even if the terms allow it, since the owner chose those.
const longWait = 7 * day

// Verdict is the top of the page.
type Verdict struct {
	Grade    Grade
	Headline string
	// Flaws say why the page can't be relied on, and Lines why the headline is what it is.
	Flaws, Lines []string
	// States has the vault's at the period's end and, if that differs or has a new reason, now.
	States []state
}

type state struct {
	When, Name string
	Reasons    []string
}

var stateWords = map[health.State]struct{ name, headline string }{
	health.Failed:    {"failed", "Data was lost, and has not been shown to be back"},
	health.Closed:    {"closed", "The vault is closed"},
	health.Missed:    {"missed", "The provider has stopped answering"},
	health.Overdue:   {"overdue", "The data has gone unproved for too long"},
	health.Unknown:   {"unknown", "The state of the data is not known"},
	health.Empty:     {"empty", "Nothing is stored"},
	health.Weak:      {"weakly audited", "The rounds are too weak to rely on"},
	health.Unaudited: {"not yet audited", "The data has not been proved yet"},
	health.Passed:    {"passed", "The provider passed every round"},
}

// VerdictOf sums up the facts.
func VerdictOf(f report.Facts) Verdict {
	v := Verdict{Flaws: flawsOf(f), Lines: summaryOf(f)}
	v.Grade, v.Headline = gradeOf(f)
	if len(v.Flaws) > 0 {
		v.Grade, v.Headline = Unreliable, "Do not rely on this report"
	}
	v.States = []state{stateOf("At the end of the period", f.AtEnd)}
	if f.Now.State != f.AtEnd.State || len(newReasons(f)) > 0 {
		v.States = append(v.States, stateOf("When this page was made, on "+moment(f.Vault.Now), f.Now))
	}
	return v
}

// newReasons has those that hold now, and did not at the period's end. A deal's balances are known only as they are now.
func newReasons(f report.Facts) []health.Reason {
	return slices.DeleteFunc(slices.Clone(f.Now.Reasons), func(now health.Reason) bool {
		return slices.ContainsFunc(f.AtEnd.Reasons, func(then health.Reason) bool {
			return describeReason(then, f.AtEnd.Basis) == describeReason(now, f.Now.Basis)
		})
	})
}

func flawsOf(f report.Facts) (flaws []string) {
	if n := len(f.Disputed); n > 0 {
		flaws = append(flaws, fmt.Sprintf("For %s, first round %d, the proof does not give the result that is on record. "+
			"The record, or the computer that supplied it, is false.", count(n, "round"), f.Disputed[0]))
	}
	for _, contract := range f.Foreign {
		flaws = append(flaws, fmt.Sprintf("Contract %.10s is not one of Holdfast's, though it poses as one. It could have left failures out.", contract.Hex()))
	}
	if f.Incomplete {
		flaws = append(flaws, "Part of the record is missing. The vault moved here from another contract, whose records could not all be read. They may hold failures.")
	}
	if f.Stalled {
		flaws = append(flaws, "The computer that supplied the record had fallen behind. It knew nothing after "+moment(f.Vault.Now)+".")
	}
	return flaws
}

func gradeOf(f report.Facts) (Grade, string) {
	headline := stateWords[f.AtEnd.State].headline
	switch problems := report.Tally(f.Findings, report.Problem); {
	case f.AtEnd.State != health.Passed && f.Now.State != f.AtEnd.State:
		return Troubled, "At the end of this period: " + stateWords[f.AtEnd.State].name
	case f.AtEnd.State != health.Passed:
		return Troubled, headline
	case f.Has(report.NotMended):
		return Troubled, "Data was lost, and may be gone for good"
	case f.Has(report.Failed, report.FailedByWord, report.WrongPosted, report.EarlierLoss):
		return Troubled, "A loss of data was found"
	case f.Has(report.NoPass):
		return Troubled, "Nothing proves the data in this period"
	case problems > 0:
		return Troubled, "At times the data went unproved"
	case f.Now.State != health.Passed || report.Tally(f.Later, report.Problem) > 0:
		return Troubled, "This period passed, but there has been trouble since"
	case f.Count(report.Proved) == 0:
		return Caution, "Passed, but only on somebody's word"
	case report.Tally(f.Findings, report.Warning) > 0 || len(laterNews(f)) > 0 || len(f.AtEnd.Reasons)+len(f.Now.Reasons) > 0:
		return Caution, "Passed, with points to note"
	}
	return Clean, headline
}

// laterNews leaves out of what followed the period whatever is routine, and a round that is merely under way.
func laterNews(f report.Facts) []report.Event {
	return slices.DeleteFunc(slices.Clone(f.Later), func(e report.Event) bool {
		return e.Kind == report.Open || e.Kind.Severity() == report.Routine && e.Kind != report.Mended
	})
}

func summaryOf(f report.Facts) (lines []string) {
	lines = append(lines, describeRounds(f))
	if gaps := slices.DeleteFunc(slices.Clone(f.Findings), func(e report.Event) bool { return e.Kind != report.Gap }); len(gaps) > 0 {
		lines = append(lines, fmt.Sprintf("The data went unproved for too long %s, at worst for %s.", times(len(gaps)), length(longest(gaps))))
	} else if f.LongestWait > longWait {
		lines = append(lines, "The longest wait for a pass was "+length(f.LongestWait)+".")
	}
	for _, d := range f.Deals {
		if d.Unpaid > 0 {
			lines = append(lines, fmt.Sprintf("The provider earned nothing for %s of its deal.", count(d.Unpaid, "period")))
		}
	}
	for _, kind := range []report.Kind{report.EarlierLoss, report.EarlierMiss, report.NotMended} {
		if f.Has(kind) {
			lines = append(lines, wordings[kind].title+".")
		}
	}
	if f.Has(report.Mended) && !f.Has(report.NotMended) && f.AtEnd.State != health.Failed {
		lines = append(lines, "All of the data was reported whole again by the period's end.")
	}
	if titles := warningsOf(f.Findings); titles != "" {
		lines = append(lines, "To note: "+titles+".")
	}
	if n := report.Tally(f.Later, report.Problem); n > 0 {
		lines = append(lines, fmt.Sprintf("Since the period ended, the record shows %s: see “After this period”.", count(n, "problem")))
	} else if titles := warningsOf(laterNews(f)); titles != "" {
		lines = append(lines, "To note since the period ended: "+titles+".")
	}
	return lines
}

// warningsOf names each kind of warning among some events.
func warningsOf(events []report.Event) string {
	var titles []string
	for _, e := range events {
		if title := strings.ToLower(wordings[e.Kind].title); e.Kind.Severity() == report.Warning && !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	return strings.Join(titles, "; ")
}

func describeRounds(f report.Facts) string {
	if len(f.Rounds) == 0 {
		return "There was no round in this period."
	}
	text, separator := count(len(f.Rounds), "round"), ": "
	for _, l := range roundLanes {
		if n := f.Count(l.kinds...); n > 0 {
			text, separator = text+separator+number(n)+" "+l.inSummary, ", "
		}
	}
	return text + "."
}

func times(n int) string {
	if n == 1 {
		return "once"
	}
	return count(n, "time")
}

func stateOf(when string, r health.Report) state {
	s := state{When: when, Name: stateWords[r.State].name}
	if r.State == health.Passed {
		s.Reasons = append(s.Reasons, describePass(r.Basis))
	}
	for _, reason := range r.Reasons {
		if text := describeReason(reason, r.Basis); !slices.Contains(s.Reasons, text) {
			s.Reasons = append(s.Reasons, text)
		}
	}
	return s
}

func describePass(r anchor.Record) string {
	text := fmt.Sprintf("The last pass was round %d, on %s", r.Round, moment(r.Time))
	if r.VerifiedBy == "attested" {
		return text + ". It rests on somebody's word, and not on a proof."
	}
	return text + ", with a proof that anyone can check."
}

// describeReason words for an outsider those reasons whose own text names commands, or needs the manual.
func describeReason(reason health.Reason, basis anchor.Record) string {
	switch reason.Code {
	case health.CodeFailed:
		return fmt.Sprintf("Round %d, of %s, failed. No round since had proved all of the data, and samples can overlook a small loss.", basis.Round, moment(basis.Time))
	case health.CodeMissed:
		return fmt.Sprintf("The provider did not answer round %d in time, and none had passed since.", reason.Occasion)
	case health.CodeOverdue:
		return "There had been no pass that counts since " + moment(time.Unix(reason.Occasion, 0)) + "."
	case health.CodeClaimed:
		return fmt.Sprintf("The result of round %d is only the claim of whoever opened it.", reason.Occasion)
	}
	if text, found := reasonWords[reason.Code]; found {
		return text
	}
	return reason.Text
}

var reasonWords = map[health.Code]string{
	health.CodeDropped:        "Data was deleted after a round failed. What is left passes; what was lost was not shown to be back.",
	health.CodeRemoval:        "More than half of the data was deleted in the week before.",
	health.CodeGrowth:         "The data more than doubled at once in the week before.",
	health.CodeUndone:         "The vault was taken back to an earlier state in the week before.",
	health.CodeWriterChanged:  "The owner changed who may add data in the week before.",
	health.CodeAuditorRemoved: "The owner removed an auditor in the week before.",
	health.CodeDealUnpaid:     "The provider had not proved its deal's last period, and earned nothing for it.",
	health.CodeDealWrongProof: "The provider published a wrong proof, and is paid for it unless someone objects in time.",
	health.CodeDealDepositLow: "The money that pays the provider is running out.",
	health.CodeDealStakeLow:   "The provider's stake no longer covers a penalty.",
	health.CodeDealNearlyFull: "The vault is near the largest size that its deal allows.",
	health.CodeDealNotice:     "The deal is under notice. After that the provider is not paid.",
	health.CodeDealEnded:      "The deal has ended, so the provider is no longer paid.",
	health.CodeDealNotStarted: "A deal was proposed, and never started.",
}
