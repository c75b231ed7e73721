<?php
// Cleans standard input as Moodle cleans a forum post. Needs HTMLPurifier on PHP's include path.
require 'HTMLPurifier.auto.php';

$config = HTMLPurifier_Config::createDefault();
$config->set('HTML.Doctype', 'XHTML 1.0 Transitional');
$config->set('Cache.DefinitionImpl', null);
echo (new HTMLPurifier($config))->purify(stream_get_contents(STDIN));
