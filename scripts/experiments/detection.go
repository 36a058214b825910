package main

import (
	"context"
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

const (
	detectionBlocks = 100_000
	detectionRounds = 2000
)

var (
	sampleCounts = []int{50, 150, audit.DefaultSamples}
	lossRates    = []float64{0.001, 0.0025, 0.005, 0.01, 0.015, 0.02, 0.03, 0.04, 0.05}
)

// detection is seeded, so the plot changes only when the sampling does.
func (l *lab) detection(context.Context) table {
	rounds := detectionRounds / l.shrink
	t := table{
		title: fmt.Sprintf("Detection rate against loss rate: %d rounds on %d blocks", rounds, detectionBlocks),
		note: "Each cell is the share of rounds that sampled a lost block, then the formula 1-(1-a)^c. " +
			"The lost blocks are scattered at random. The plot is in " + l.plot + ".",
	}
	// A block is lost at rate a if its turn comes within that share of the vault.
	turns := rand.New(rand.NewPCG(1, 1)).Perm(detectionBlocks)
	heading := []any{"lost"}
	rates := make([][]float64, len(sampleCounts))
	for s, samples := range sampleCounts {
		heading = append(heading, fmt.Sprint(samples, " samples"))
		firsts := make([]int, rounds)
		for round := range firsts {
			var seed [32]byte
			binary.BigEndian.PutUint64(seed[:], uint64(round))
			c := must.Get(audit.NewChallenge(seed, detectionBlocks, nil, samples))
			firsts[round] = detectionBlocks
			for _, position := range c.Positions() {
				firsts[round] = min(firsts[round], turns[position])
			}
		}
		slices.Sort(firsts)
		for _, loss := range lossRates {
			caught, _ := slices.BinarySearch(firsts, int(math.Round(loss*detectionBlocks)))
			rates[s] = append(rates[s], float64(caught)/float64(rounds))
		}
	}
	t.add(heading...)
	for i, loss := range lossRates {
		row := []any{fmt.Sprintf("%.2f%%", 100*loss)}
		for s, samples := range sampleCounts {
			row = append(row, fmt.Sprintf("%.1f%% / %.1f%%", 100*rates[s][i], 100*audit.Detection(samples, detectionBlocks, loss)))
		}
		t.add(row...)
	}
	must.Do(os.WriteFile(l.plot, []byte(plot(rates, rounds)), 0o644))
	return t
}
