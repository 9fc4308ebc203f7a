// For each line of paths on its input, prints the errors of Go's type checker for their packages,
// tests included, and then "done".
// It reads the project's own packages and the standard library, and needs no other dependency.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

type project struct {
	files    *token.FileSet
	modules  []string
	standard types.Importer
	known    map[string]*types.Package
}

func (p *project) Import(path string) (*types.Package, error) {
	folder, own := "", false
	for _, module := range p.modules {
		if rest, ok := strings.CutPrefix(path+"/", module+"/"); ok {
			folder, own = filepath.Clean(rest), true
		}
	}
	if !own {
		if strings.Contains(path, ".") {
			return nil, errors.New("a dependency")
		}
		return p.standard.Import(path)
	}
	if p.known[path] == nil {
		found, err := build.ImportDir(folder, 0)
		if err != nil {
			return nil, errors.New("no such package")
		}
		p.known[path] = p.check(path, folder, found.GoFiles, false)
	}
	return p.known[path], nil
}

func (p *project) check(path, folder string, names []string, report bool) *types.Package {
	var parsed []*ast.File
	for _, name := range names {
		if file, _ := parser.ParseFile(p.files, filepath.Join(folder, name), nil, 0); file != nil {
			parsed = append(parsed, file)
		}
	}
	config := types.Config{Importer: p, IgnoreFuncBodies: !report, Error: func(err error) {
		problem := err.(types.Error)
		if report && !strings.Contains(problem.Msg, "(a dependency)") {
			fmt.Printf("%s: error: %s\n", p.files.Position(problem.Pos), strings.Split(problem.Msg, "\n")[0])
		}
	}}
	checked, _ := config.Check(path, p.files, parsed, nil)
	return checked
}

func main() {
	standard := importer.ForCompiler(token.NewFileSet(), "gc", nil)
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); fmt.Println("done") {
		report(strings.Fields(lines.Text()), standard)
	}
}

func report(paths []string, standard types.Importer) {
	// An old commit may have no go.mod, so the module is named by the environment if need be.
	modules := strings.Fields(os.Getenv("GO_MODULE"))
	if text, err := os.ReadFile("go.mod"); err == nil {
		modules = []string{string(regexp.MustCompile(`(?m)^module (\S+)`).FindSubmatch(text)[1])}
	}
	p := &project{token.NewFileSet(), modules, standard, map[string]*types.Package{}}
	seen := map[string]bool{}
	for _, file := range paths {
		folder := filepath.Dir(file)
		if found, err := build.ImportDir(folder, 0); err == nil && !seen[folder] {
			seen[folder] = true
			p.check(folder, folder, append(found.GoFiles, found.TestGoFiles...), true)
			p.check(folder+"_test", folder, found.XTestGoFiles, true)
		}
	}
}
