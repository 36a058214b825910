package page

import (
	"fmt"
	"time"

	"github.com/holdfast-audit/holdfast/internal/report"
)

// wording is a kind of finding in words. Both parts must suit one event and many.
type wording struct{ title, meaning string }

var wordings = map[report.Kind]wording{
	report.Failed:       {"Failed", "The provider could not prove that it held the data, so some was lost or damaged."},
	report.FailedByWord: {"Failed, on somebody's word", "Whoever opened the round reported lost or damaged data."},
	report.WrongPosted:  {"Failed, with a wrong proof", "Some data was lost or damaged. The deal pays for such a proof unless someone objects, and nobody has."},
	report.Missed:       {"Missed", "The provider did not answer in time. It may have been offline, or have lost data."},
	report.MissedByWord: {"Missed, on somebody's word", "Whoever opened the round reported that the provider did not answer."},
	report.Disputed:     {"False record", "The proof, checked again, does not give the result that is on record."},
	report.Open:         {"Round still open", "The provider still had time to answer when this page was made."},
	report.Void:         {"Round abandoned", "Whoever opened the round never recorded its result, which may have been a failure."},
	report.Weak:         {"Weak pass", "A round with too few samples does not count."},
	report.Scoped:       {"Pass on a part only", "A round that leaves out the rest of the vault does not count."},

	report.NoPass:          {"No pass in this period", "No round that speaks for the whole vault passed."},
	report.LateStart:       {"The record starts later than the period", "It shows nothing stored in this time."},
	report.Gap:             {"Gap", "The data went unproved for longer than is allowed."},
	report.ProofGap:        {"Long without a proof", "For longer than a gap may last, the only passes were on somebody's word."},
	report.MostlyUnaudited: {"Most of the data came after the last pass", "No pass up to the period's end speaks for it."},
	report.EarlierLoss:     {"A loss found before this period still stood in it", ""},
	report.EarlierMiss:     {"The period began with the provider not answering", "It had missed a round, and none had passed since."},
	report.Mended:          {"Whole again", "All of the data was proved after the failure."},
	report.NotMended:       {"Data was deleted after a failure", "What was left was then proved whole. What was lost was not shown to be back."},
	report.Claimed:         {"Claimed to be whole", "Someone other than the owner says that all of the data was proved. That does not end the loss."},

	report.Repair:       {"Repair", "Damaged data was replaced."},
	report.Removal:      {"Files removed", "They were left out of the newest version. Older versions keep them until they are deleted."},
	report.Prune:        {"Old versions deleted", "Later rounds do not cover them."},
	report.Accept:       {"Deleted or changed files accepted", "Later rounds do not cover what they held. Backup tools cause this when they clear out old backups."},
	report.Deletion:     {"Data was deleted without being declared", "The vault shrank in a change that is not recorded as a deletion. Later rounds cover only the rest."},
	report.LargeRemoval: {"More than half of the data was deleted", "Later rounds cover only the rest."},
	report.Shrunk:       {"The data shrank by more than half", "Later rounds cover only the rest."},
	report.SuddenGrowth: {"The data more than doubled at once", "Unless a backup explains that, the provider may have added filler to thin out the samples."},
	report.Undo:         {"The vault was taken back to an earlier state", "Later changes were set aside, as after a break-in."},
	report.Reanchor:     {"Record restored", "The chain had lost the vault's latest records, which may have included rounds."},

	report.Notice:         {"Notice to close the vault", "Once it has closed, the provider may delete the data."},
	report.Closed:         {"Closed", "The provider need no longer keep the data."},
	report.Moved:          {"Moved to another contract", "This page covers both. Rounds are numbered from 1 again."},
	report.FormerNotice:   {"Notice on the former contract", "The vault goes on in the next."},
	report.AuditorNamed:   {"Auditor named", "An auditor may open rounds."},
	report.AuditorRemoved: {"Auditor removed", "It may no longer open rounds."},
	report.WriterNamed:    {"Writer named", "A writer may read the data, and add to it."},
	report.WriterRemoved:  {"Writer removed", "It may no longer add data."},
	report.LockSet:        {"Lock set", "The provider promises to keep deleted data for a time."},
	report.LockShortened:  {"Lock shortened", "Deleted data is kept for less time."},

	report.DealStarted: {"Deal started", "The provider is paid for each period that it proves."},
	report.DealUnpaid:  {"Unpaid", "The provider proved nothing, and so earned nothing."},
	report.DealForfeit: {"Fined for a wrong proof", ""},
	report.DealNotice:  {"Notice on the deal", ""},
	report.DealResumed: {"Notice on the deal taken back", "The owner paid more in."},
	report.DealEnded:   {"Deal ended", "The provider is no longer paid, and opens no more rounds."},
}

func endsLossByWord(e report.Event) bool {
	return (e.Kind == report.Mended || e.Kind == report.NotMended) && e.Record.VerifiedBy == "attested"
}

// detailOf says what sets one event apart from others of its kind.
func detailOf(e report.Event, period report.Period) string {
	r, lasts := e.Record, ""
	if e.Lasts {
		lasts = " It had not ended by then."
	}
	switch e.Kind {
	case report.Gap, report.ProofGap:
		return length(e.To.Sub(e.From)) + "." + lasts
	case report.Deletion, report.Shrunk:
		return percent(e.Share) + " of the vault."
	case report.EarlierLoss:
		return fmt.Sprintf("Round %d had failed.%s", r.Round, lasts)
	case report.Mended, report.NotMended:
		if endsLossByWord(e) {
			return fmt.Sprintf("Round %d, on the owner's word.", r.Round)
		}
		return fmt.Sprintf("Round %d, with a proof.", r.Round)
	case report.Notice:
		return fmt.Sprintf("Given by %.10s.", r.ClosedBy.Hex())
	case report.AuditorNamed, report.AuditorRemoved:
		return fmt.Sprintf("Account %.10s.", r.Auditor.Hex())
	case report.WriterNamed, report.WriterRemoved:
		return fmt.Sprintf("Account %.10s.", r.Writer.Hex())
	case report.LockSet:
		return length(time.Duration(r.LockSeconds)*time.Second) + "."
	case report.LockShortened:
		return fmt.Sprintf("To %s, from %s.", length(time.Duration(r.LockSeconds)*time.Second), moment(r.TakesEffect))
	case report.DealUnpaid:
		if e.Amount != "" {
			return fmt.Sprintf("%s of the deal, with a penalty of %s.", count(e.Periods, "period"), e.Amount)
		}
		return count(e.Periods, "period") + " of the deal."
	case report.DealForfeit:
		return e.Amount + "."
	case report.DealNotice:
		return "To end on " + moment(r.EndsAt) + "."
	}
	if isRound(e) && e.Kind != report.Open && e.To.After(period.Until) {
		return "Its result came after the period's end."
	}
	return ""
}
