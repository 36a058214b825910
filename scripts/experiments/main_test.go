package main

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEveryExperimentRuns(t *testing.T) {
	t.Parallel()
	var out strings.Builder
	l := &lab{out: &out, plot: filepath.Join(t.TempDir(), "plot.svg"), shrink: 100}
	if err := l.run(t.Context(), nil); err != nil {
		t.Fatal(err)
	}
	if got := strings.Count(out.String(), "\n### "); got != len(experiments) {
		t.Errorf("%d tables for %d experiments:\n%s", got, len(experiments), &out)
	}
	drawn, err := os.ReadFile(l.plot)
	if err != nil {
		t.Fatal(err)
	}
	var svg struct {
		Dots []struct{} `xml:"circle"`
	}
	if err := xml.Unmarshal(drawn, &svg); err != nil || len(svg.Dots) != len(sampleCounts)*len(lossRates) {
		t.Errorf("the plot has %d dots, error %v", len(svg.Dots), err)
	}
	if err := l.run(t.Context(), []string{"nonesuch"}); err == nil {
		t.Error("an unknown experiment was accepted")
	}
}
