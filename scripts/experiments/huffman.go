package main

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/holdfast-audit/holdfast/internal/huffman"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	workingSet    = 50
	verifications = 800
	largestWeight = 100
	huffmanTrials = 5
)

func (l *lab) huffman(context.Context) table {
	t := table{
		title: fmt.Sprintf("Huffman hash tree: mean path over log2 M, in %d verifications", verifications/l.shrink),
		note: "Files are drawn by weight from a set of 50 that changes by one file each time, and each verification adds to its file's weight. " +
			"The paper says only that weights are random: here they are uniform, or Zipf's. " +
			"No tree's mean path is below the entropy of the draws, which for uniform weights is close to log2 M.",
	}
	t.add("files", "uniform, fixed", "uniform, adapting", "Zipf, fixed", "Zipf, adapting", "paper, fixed", "paper, adapting")
	random := rand.New(rand.NewPCG(1, 1))
	uniform := func(int) uint64 { return 1 + random.Uint64N(largestWeight) }
	zipf := func(i int) uint64 { return uint64(1 + 20*largestWeight/(i+1)) }
	for _, paper := range []struct {
		files           int
		fixed, adapting float64
	}{{64, 0.49, 0.32}, {256, 0.65, 0.50}, {512, 0.75, 0.62}, {1024, 0.88, 0.79}} {
		row := []any{paper.files}
		for _, weight := range []func(int) uint64{uniform, zipf} {
			var fixed, adapting float64
			for range huffmanTrials {
				f, a := meanPaths(random, paper.files, verifications/l.shrink, weight)
				fixed, adapting = fixed+f, adapting+a
			}
			balanced := huffmanTrials * math.Log2(float64(paper.files))
			row = append(row, fmt.Sprintf("%.2f", fixed/balanced), fmt.Sprintf("%.2f", adapting/balanced))
		}
		t.add(append(row, fmt.Sprintf("%.2f", paper.fixed), fmt.Sprintf("%.2f", paper.adapting))...)
	}
	return t
}

// meanPaths verifies the same files in a tree that stays as it was built, and in one that follows the weights.
func meanPaths(random *rand.Rand, count, draws int, weight func(int) uint64) (fixed, adapting float64) {
	files := make([]huffman.Entry, count)
	for i := range files {
		name := fmt.Sprint(i)
		files[i] = huffman.Entry{Name: name, Weight: weight(i), Leaf: storage.HashBlock([]byte(name))}
	}
	still, moving := must.Get(huffman.Build(files)), must.Get(huffman.Build(files))
	random.Shuffle(count, func(i, j int) { files[i], files[j] = files[j], files[i] })
	for range draws {
		file := drawByWeight(random, files[:workingSet])
		stillPath, _ := still.Path(file.Name)
		movingPath, _ := moving.Path(file.Name)
		must.Hold(storage.Climb(file.Leaf, stillPath) == still.Root() && storage.Climb(file.Leaf, movingPath) == moving.Root(), "a path does not lead to the root")
		fixed, adapting = fixed+float64(len(stillPath)), adapting+float64(len(movingPath))

		file.Weight += largestWeight / 10
		must.Do(moving.SetWeight(file.Name, file.Weight))
		in, out := random.IntN(workingSet), workingSet+random.IntN(count-workingSet)
		files[in], files[out] = files[out], files[in]
	}
	return fixed / float64(draws), adapting / float64(draws)
}

// drawByWeight picks a file with a probability in proportion to its weight.
func drawByWeight(random *rand.Rand, files []huffman.Entry) *huffman.Entry {
	var total uint64
	for _, file := range files {
		total += file.Weight
	}
	i, left := 0, random.Uint64N(total)
	for ; left >= files[i].Weight; i++ {
		left -= files[i].Weight
	}
	return &files[i]
}
