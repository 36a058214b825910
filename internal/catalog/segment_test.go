package catalog

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestALongLogComesBackFromBoundedSegments(t *testing.T) {
	var notes, gotNotes Notes
	var versions, gotVersions []Version
	for number := range uint32(30_000) {
		versions = append(versions, Version{Number: number})
		notes.SetVerdict(number, Verdict{Written: 1, Losses: []Loss{{Shrunk, "name"}}})
		notes.SetOrigin(fmt.Sprint(number), Origin{Path: strings.Repeat("p", 100)})
	}
	blobs := 0
	for _, segment := range Segments(make([]Placed, 3), versions, notes) {
		more, err := ReadLog(segment, func(Placed) { blobs++ }, &gotNotes)
		if gotVersions = append(gotVersions, more...); err != nil || len(segment) > SegmentBytes*5/4 {
			t.Fatalf("a segment has %d bytes: %v", len(segment), err)
		}
	}
	if blobs != 3 || !slices.Equal(gotVersions, versions) || !reflect.DeepEqual(gotNotes, notes) {
		t.Errorf("%d blobs, %d versions and %d verdicts came back, or other ones", blobs, len(gotVersions), len(gotNotes.Verdicts))
	}
}

func TestALongVerdictIsShortenedToFit(t *testing.T) {
	verdict := Verdict{Losses: append(slices.Repeat([]Loss{{Torn, strings.Repeat("n", 200)}}, 10_000), Loss{Shrunk, "photos"})}
	var notes Notes
	if notes.SetVerdict(1, verdict); notes.Fit() {
		t.Error("the whole verdict fits")
	}
	if notes.SetVerdict(1, verdict.Shortened()); !notes.Fit() || notes.Verdicts[1].Losses[0].Cause != Shrunk || !slices.Contains(notes.Verdicts[1].Losses[4000:], MoreTorn) {
		t.Errorf("%d losses are left", len(notes.Verdicts[1].Losses))
	}
}
