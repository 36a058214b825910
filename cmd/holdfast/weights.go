package main

import (
	"context"
	"fmt"
	"io"
	"regexp"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
	"github.com/holdfast-audit/holdfast/vault"
)

type weightRecord struct {
	Path      string `json:"path"`
	Weight    uint64 `json:"weight"`
	Steps     int    `json:"steps"`
	NameSteps int    `json:"name_steps"`
}

func newWeightsCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	return own.command(&cobra.Command{
		Use:   "weights [FILE]",
		Short: "List or set the files that get short proofs",
		Long: `Files with a weight are put in a Huffman tree whose root is anchored too. The heavier a file, the
shorter its receipts. A file that this home verifies by itself, or writes a receipt for, three times
or more gets a weight with the next version. Up to 1,024 files can have one.

FILE, or - for standard input, has a weight and a path on each line, and makes a new version.
A weight of 0 takes a file out; files that are not named keep theirs. Without FILE, list the weights,
with the steps in each file's proof and the steps that it would take by name.`,
		Example: "  echo '100 etc/passwd' | holdfast weights -\n  holdfast weights",
		Args:    cobra.MaximumNArgs(1),
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		if len(args) == 0 {
			return listWeights(ctx, out, v)
		}
		text, err := readText(stdin, args[0])
		if err != nil {
			return err
		}
		weights, err := parseWeights(text)
		if err != nil {
			return fault.Usagef("%s: %w", display.Name(args[0]), err)
		}
		result, err := v.SetWeights(ctx, weights)
		if err != nil || !result.Changed {
			return printChange(out, "", result, err)
		}
		out.emit(describeChange(out, result), "Version %d: weighed %s\n%s", result.Version, display.Count(result.Files, "file"), describeAnchoring(result))
		return nil
	})
}

var weightLine = regexp.MustCompile(`^(\d+)[\s\p{Zs}]+(.+)$`)

func parseWeights(text string) (map[string]uint64, error) {
	weights := map[string]uint64{}
	for _, line := range textfile.Lines(text) {
		match := weightLine.FindStringSubmatch(line.Text)
		if match == nil {
			return nil, fmt.Errorf("line %d: expected a whole number, a space and a path, as in 100 etc/passwd, not %q", line.Number, line.Text)
		}
		weight, err := strconv.ParseUint(match[1], 10, 64)
		if err != nil {
			return nil, fmt.Errorf("line %d: the weight %s is too large", line.Number, match[1])
		}
		path := display.ParseName(match[2])
		if earlier, twice := weights[path]; twice && earlier != weight {
			return nil, fmt.Errorf("line %d: %s already has the weight %d", line.Number, match[2], earlier)
		}
		weights[path] = weight
	}
	return weights, nil
}

func listWeights(ctx context.Context, out *output, v *vault.Vault) error {
	weights, err := v.Weights(ctx)
	table := out.newTable("WEIGHT", "STEPS", "STEPS BY NAME", "PATH")
	defer table.flush()
	for _, w := range weights {
		table.row(weightRecord{display.Name(w.Path), w.Weight, w.Steps, w.NameSteps}, w.Weight, w.Steps, w.NameSteps, display.Name(w.Path))
	}
	return err
}
