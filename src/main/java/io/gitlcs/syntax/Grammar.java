package io.gitlcs.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the nodes of one tree-sitter grammar are to an outline. Each line of a table gives a {@link
 * Role} or a {@link Kind}, and then the node types that have it.
 */
final class Grammar {
  /** What a node type is, apart from the kind of member. */
  enum Role {
    /** A list of members or statements, without separators. */
    BODY,
    /** A list of values, whose order could matter unless they have keys. */
    LIST,
    /** A list whose items are known by position, unless they have keys. */
    ARGUMENTS,
    /** Like arguments, and each binds a name. */
    PARAMETERS,
    /** The attributes of a tag, after its name. */
    ATTRIBUTES,
    /** The names of an import or an export. */
    NAMES,
    /** A list of a type's fields or variants, with commas. */
    MEMBERS,
    /** Alternatives with bars between them, which the grammar nests to the left. */
    UNION,
    /** A node whose children count as its parent's. */
    TRANSPARENT,
    /** A node that only adds a modifier or a semicolon to the member within it. */
    WRAPPER,
    /** A wrapper of one member, or a body of several in parentheses. */
    BUNDLE,
    /** A node that is part of the member before it, though the grammar puts it beside that. */
    SUFFIX,
    /** A call or an assignment, which by its parts may be a test, an import or a variable. */
    CALL,
    ASSIGNMENT,
    /** A function as a value. */
    LAMBDA,
    /**
     * A type or a body whose fields lie in memory, or make up a constructor, in their order; or an
     * import that has to come before the others.
     */
    ORDERED
  }

  private static final String C =
      """
      body translation_unit compound_statement field_declaration_list declaration_list
      body preproc_ifdef preproc_if preproc_else preproc_elif
      ordered field_declaration_list
      members enumerator_list
      list initializer_list
      arguments argument_list
      parameters parameter_list
      import preproc_include
      function function_definition preproc_function_def
      variable declaration preproc_def
      field field_declaration
      variant enumerator
      key initializer_pair
      type type_definition struct_specifier union_specifier enum_specifier
      block preproc_ifdef preproc_if linkage_specification
      divider preproc_else preproc_elif
      """;

  private static final String SCRIPT =
      """
      body program statement_block class_body switch_body
      list object array object_pattern
      arguments arguments
      parameters formal_parameters
      names named_imports export_clause
      attributes jsx_opening_element jsx_self_closing_element
      attribute jsx_attribute
      wrapper export_statement expression_statement
      call call_expression
      assignment assignment_expression
      lambda function_expression arrow_function
      annotation decorator
      import import_statement
      function function_declaration generator_function_declaration method_definition
      variable lexical_declaration variable_declaration
      field field_definition
      key pair shorthand_property_identifier shorthand_property_identifier_pattern pair_pattern
      type class_declaration
      """;

  private static final String TYPESCRIPT =
      SCRIPT
          + """
          body interface_body object_type
          members enum_body
          list implements_clause extends_type_clause
          union union_type
          wrapper ambient_declaration
          function function_signature method_signature abstract_method_signature
          field public_field_definition property_signature
          type abstract_class_declaration interface_declaration type_alias_declaration
          type enum_declaration
          block internal_module module
          """;

  final String name;
  final String className;
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<String, Role> roles = new HashMap<>();
  private final Set<String> ordered = new HashSet<>();

  Grammar(String name) {
    this.name = name;
    StringBuilder camel = new StringBuilder("org.treesitter.TreeSitter");
    for (String part : Row.words(name.replace('-', ' '))) {
      camel.append(Character.toUpperCase(part.charAt(0))).append(part, 1, part.length());
    }
    className = camel.toString();
    for (String line : table(name).split("\n", 0)) {
      String heading = line.substring(0, line.indexOf(' ')).toUpperCase(Locale.ROOT);
      for (String type : Row.words(line.substring(heading.length()))) {
        for (Role role : Role.values()) {
          if (role.name().equals(heading) && role == Role.ORDERED) {
            ordered.add(type);
          } else if (role.name().equals(heading)) {
            roles.put(type, role);
          }
        }
        for (Kind kind : Kind.values()) {
          if (kind.name().equals(heading)) {
            kinds.put(type, kind);
          }
        }
      }
    }
  }

  @Nullable Role role(String type) {
    return roles.get(type);
  }

  @Nullable Kind kind(String type) {
    return type.endsWith("comment") ? Kind.COMMENT : kinds.get(type);
  }

  boolean isOrdered(String type) {
    return ordered.contains(type);
  }

  private static String table(String name) {
    return switch (name) {
      case "java" ->
          """
          body program class_body interface_body annotation_type_body block constructor_body
          body switch_block
          members enum_body
          list type_list throws array_initializer element_value_array_initializer
          arguments argument_list annotation_argument_list
          parameters formal_parameters
          transparent enum_body_declarations modifiers
          annotation annotation marker_annotation
          import import_declaration
          function method_declaration constructor_declaration compact_constructor_declaration
          function annotation_type_element_declaration
          field field_declaration constant_declaration
          variable local_variable_declaration
          key element_value_pair
          type class_declaration interface_declaration enum_declaration record_declaration
          type annotation_type_declaration
          """;
      case "kotlin" ->
          """
          body source_file class_body function_body control_structure_body lambda_literal
          members enum_class_body
          arguments value_arguments
          parameters function_value_parameters primary_constructor
          transparent import_list statements modifiers
          call call_expression
          annotation annotation
          suffix getter setter
          import import_header
          function function_declaration secondary_constructor
          variable property_declaration
          type class_declaration object_declaration companion_object type_alias
          """;
      case "c" -> C;
      case "cpp" ->
          C
              + """
              list base_class_clause
              wrapper template_declaration
              import using_declaration
              type class_specifier alias_declaration concept_definition
              block namespace_definition
              divider access_specifier
              """;
      case "c-sharp" ->
          """
          body compilation_unit declaration_list block switch_body preproc_if preproc_else
          ordered struct_declaration
          members enum_member_declaration_list
          list base_list initializer_expression collection_expression
          arguments argument_list attribute_argument_list
          parameters parameter_list bracketed_parameter_list
          wrapper global_statement
          annotation attribute_list
          import using_directive
          function method_declaration constructor_declaration destructor_declaration
          function operator_declaration indexer_declaration local_function_statement
          field field_declaration event_field_declaration property_declaration event_declaration
          variable local_declaration_statement
          key assignment_expression
          type class_declaration struct_declaration interface_declaration enum_declaration
          type record_declaration delegate_declaration
          block namespace_declaration preproc_if
          divider preproc_region preproc_endregion preproc_else preproc_elif
          """;
      case "go" ->
          """
          body source_file block import_spec_list field_declaration_list interface_type
          body var_spec_list
          bundle import_declaration const_declaration var_declaration type_declaration
          ordered field_declaration_list const_declaration
          list literal_value
          arguments argument_list
          parameters parameter_list
          transparent statement_list
          wrapper expression_statement
          call call_expression
          lambda func_literal
          import import_spec
          function function_declaration method_declaration method_elem
          variable const_spec var_spec short_var_declaration
          field field_declaration type_elem
          key keyed_element
          type type_spec type_alias
          """;
      case "rust" ->
          """
          body source_file declaration_list block match_block
          members field_declaration_list enum_variant_list
          list field_initializer_list array_expression
          arguments arguments
          parameters parameters
          names use_list
          annotation attribute_item
          import use_declaration extern_crate_declaration
          function function_item function_signature_item macro_definition
          variable const_item static_item let_declaration
          key field_initializer shorthand_field_initializer
          type struct_item enum_item union_item trait_item type_item associated_type
          block impl_item mod_item foreign_mod_item
          """;
      case "python" ->
          """
          body module block
          ordered class_definition future_import_statement
          list dictionary list set
          arguments argument_list
          parameters parameters
          names import_from_statement future_import_statement
          wrapper decorated_definition expression_statement
          assignment assignment
          lambda lambda
          annotation decorator
          import import_statement import_from_statement future_import_statement
          function function_definition
          key pair keyword_argument
          type class_definition
          """;
      case "javascript" -> SCRIPT;
      case "typescript", "tsx" -> TYPESCRIPT;
      case "ruby" ->
          """
          body program body_statement block_body
          list hash array
          suffix heredoc_body
          arguments argument_list
          parameters method_parameters
          call call
          assignment assignment
          lambda do_block block
          function method singleton_method
          key pair
          type class module singleton_class
          """;
      case "php" ->
          """
          body program declaration_list enum_declaration_list compound_statement switch_block
          list array_creation_expression class_interface_clause
          arguments arguments
          parameters formal_parameters
          names namespace_use_group
          transparent attribute_list
          annotation attribute_group
          import namespace_use_declaration use_declaration
          function function_definition method_declaration
          field property_declaration const_declaration
          variant enum_case
          type class_declaration interface_declaration trait_declaration enum_declaration
          block namespace_definition
          """;
      default -> throw new IllegalArgumentException(name);
    };
  }
}
